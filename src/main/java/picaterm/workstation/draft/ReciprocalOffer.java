package picaterm.workstation.draft;

import java.util.List;
import picaterm.catalog.Reciprocal;
import picaterm.directory.FieldDefinition;
import picaterm.text.Message;
import picaterm.workstation.session.CatalogAccess;
import picaterm.workstation.session.Replies;

/** After a save, asks for each new link in 4241 to 4244 whether to add the link back. */
record ReciprocalOffer(CatalogAccess access, Replies replies) {

  void make(List<Reciprocal> links) {
    if (links.isEmpty()) {
      return;
    }
    Reciprocal link = links.get(0);
    String number =
        access
            .catalog()
            .directories()
            .title()
            .of(link.field())
            .map(FieldDefinition::number)
            .orElse("");
    replies.ask(
        Message.of("workstation.offer-reciprocal", number, link.target()),
        yes -> {
          if (yes) {
            replies.confirmed(access.catalog().addReciprocal(link, access.user()));
          }
          make(links.subList(1, links.size()));
        });
  }
}
