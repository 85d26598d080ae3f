package picaterm.cli.subcommand;

/** A call that needs the catalogue open, and so runs in its server if there is one. */
interface CatalogSubcommand extends Subcommand {}
