/** What an application needs to complete words: completers, candidates and quoting. */
package org.twinline.readline.completion;
