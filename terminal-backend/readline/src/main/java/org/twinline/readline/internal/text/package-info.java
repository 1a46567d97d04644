/** Rules about plain strings that the API and the engine both use. */
package org.twinline.readline.internal.text;
