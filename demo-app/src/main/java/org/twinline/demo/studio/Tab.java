package org.twinline.demo.studio;

/** The studio's tabs, in order. */
enum Tab {
  KEY_LAB("Key lab", "See what every key does"),
  LESSONS("Lessons", "Turn one line into another, in as few keys as you can"),
  INPUTRC("inputrc", "Bind keys, and try them at once"),
  JAVA("Java", "A Java REPL, with the inspector beside it"),
  SHELL("Shell", "Your own shell in the console widget");

  final String title;
  final String purpose;

  Tab(String title, String purpose) {
    this.title = title;
    this.purpose = purpose;
  }
}
