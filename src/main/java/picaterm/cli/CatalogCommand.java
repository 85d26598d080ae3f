package picaterm.cli;

/** A call that needs the catalogue open, and so runs in its server if there is one. */
interface CatalogCommand extends Command {}
