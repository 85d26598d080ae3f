package picaterm.cli.subcommand;

/** A subcommand that opens the catalogue, and so runs in the catalogue's server if there is one. */
interface CatalogSubcommand extends Subcommand {}
