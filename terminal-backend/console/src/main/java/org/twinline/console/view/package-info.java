/**
 * A console widget without its toolkit: options, scrolling, selection, search, links, marks and
 * layout. {@link org.twinline.console.view.Presenter} is the way in. All of it runs on the UI
 * thread unless a class says otherwise.
 */
package org.twinline.console.view;
