package picaterm.workstation;

import java.util.List;
import picaterm.catalog.Reciprocal;
import picaterm.directory.FieldDefinition;
import picaterm.text.Message;

/** After a save, asks for each new link in 4241 to 4244 whether to add the link back. */
final class ReciprocalOffer {
  private ReciprocalOffer() {}

  static void make(Session session, List<Reciprocal> links) {
    if (links.isEmpty()) {
      return;
    }
    Reciprocal link = links.get(0);
    String number =
        session
            .catalog()
            .directories()
            .title()
            .of(link.field())
            .map(FieldDefinition::number)
            .orElse("");
    session
        .replies()
        .ask(
            Message.of("workstation.offer-reciprocal", number, link.target()),
            yes -> {
              if (yes) {
                session.replies().confirmed(session.catalog().addReciprocal(link, session.user()));
              }
              make(session, links.subList(1, links.size()));
            });
  }
}
