/** {@code twinline host}: a Java program that runs in this JVM, in a console. */
package org.twinline.demo.host;
