package org.marey.workbench;

import org.marey.workbench.Screen.Point;

/** Works the mouse and the keyboard. Each step ends when the workbench has handled it. */
final class User {
  /** Where no menu opens, so that the pointer chooses no item. */
  private static final Point ASIDE = new Point(1360, 760);

  private final Screen screen;
  private final Workbench marey;

  User(Screen screen, Workbench marey) {
    this.screen = screen;
    this.marey = marey;
  }

  /** Clicks what the probe finds for the question. */
  void click(String... question) {
    click(marey.find(question));
  }

  void click(Point point) {
    move(point);
    screen.click();
    marey.catchUp();
  }

  void move(Point point) {
    screen.move(point);
    marey.catchUp();
  }

  void drag(Point from, Point to) {
    pull(from, to);
    release();
  }

  /** A drag that shows no read-out. */
  void dragPlainly(Point from, Point to) {
    move(from);
    screen.hold();
    move(to);
    release();
  }

  /** Holds the button, and keeps the mouse moving until the read-out shows. */
  void pull(Point from, Point to) {
    move(from);
    screen.hold();
    marey.catchUp();
    marey.await(
        readOut -> {
          move(to.plus(1, 0));
          move(to);
          return readOut.equals("true");
        },
        "read-out");
  }

  void release() {
    screen.release();
    marey.catchUp();
  }

  void press(String... keys) {
    for (String key : keys) {
      screen.press(key);
      marey.catchUp();
    }
  }

  /** Types over the text field that has the focus, or is about to get it. */
  void type(String text) {
    marey.await("Text"::equals, "focus");
    screen.type(text);
    marey.await(text::equals, "typed");
  }

  /** Types over the field with this label. */
  void fill(String label, String text) {
    click("field", label);
    press("ctrl+a");
    screen.type(text);
    marey.await(text::equals, "typed");
  }

  /** Goes through the menus by these keys, and takes the item that they lead to. */
  void choose(String item, String... keys) {
    move(ASIDE);
    press(keys);
    marey.await(armed -> armed.startsWith(item), "menu");
    press("Return");
  }
}
