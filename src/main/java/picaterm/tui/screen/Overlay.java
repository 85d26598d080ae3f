package picaterm.tui.screen;

/** A screen that takes the keys while the one under it stays in view. */
interface Overlay extends Screen {
  Screen under();

  @Override
  default boolean takesCommands() {
    return false;
  }

  @Override
  default String caption() {
    return under().caption();
  }

  @Override
  default void draw(Area body) {
    under().draw(body);
  }
}
