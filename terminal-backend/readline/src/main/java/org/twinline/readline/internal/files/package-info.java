/** File names as users type them. Depends on nothing else in the engine. */
package org.twinline.readline.internal.files;
