/** A small file manager, which shows the completion and quoting of file names. */
package org.twinline.demo.apps.files;
