package picaterm.exchange.xml;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.xml.stream.XMLStreamReader;
import picaterm.exchange.io.Occurrences;
import picaterm.text.Message;
import picaterm.text.Refusal;

/** What an SRU or OAI response says around its records: diagnostics, deletions, other schemas. */
public final class Envelope {
  /** Hears the name and text of each element that ends outside the records. */
  public interface Listener {
    void ended(String element, String text);
  }

  private static final int MOST_TEXTS = 10;

  private final Listener listener;
  private final List<String> diagnostics = new ArrayList<>();
  private final List<String> parts = new ArrayList<>();
  private final Occurrences deleted = new Occurrences("exchange.oai-deleted");
  private final Occurrences otherSchema = new Occurrences("exchange.other-schema");
  private boolean inDeletedHeader;
  private boolean inHit;
  private boolean hitBegins;
  private String errorCode = "";

  public Envelope(Listener listener) {
    this.listener = listener;
  }

  /** The server's complaints about the whole request, in its own words. */
  public List<String> diagnostics() {
    return diagnostics;
  }

  void begin(XMLStreamReader xml) {
    String name = xml.getLocalName();
    if (hitBegins && !name.matches("record|collection|diagnostics?|" + RecordCutter.PLACEHOLDER)) {
      otherSchema.add(name.equals("dc") ? "Dublin Core" : name);
    }
    hitBegins = name.equals("recordData") || name.equals("metadata");
    inHit |= hitBegins;
    switch (name) {
      case "header" -> inDeletedHeader = "deleted".equals(xml.getAttributeValue(null, "status"));
      case "diagnostic" -> parts.clear();
      case "error" -> errorCode = String.valueOf(xml.getAttributeValue(null, "code"));
      default -> {}
    }
  }

  /** Returns a diagnostic that stands in the place of a hit. */
  Optional<String> end(String name, String text) {
    hitBegins = false;
    listener.ended(name, text);
    switch (name) {
      case "recordData", "metadata" -> inHit = false;
      case "header" -> inDeletedHeader = false;
      case "identifier" -> {
        if (inDeletedHeader) {
          deleted.add(text.substring(text.lastIndexOf('/') + 1));
        }
      }
      case "uri", "message", "details" -> keep(parts, text);
      case "diagnostic" -> {
        String diagnostic = String.join(" ", parts).strip();
        if (inHit) {
          return Optional.of(diagnostic);
        }
        keep(diagnostics, diagnostic);
      }
      // A harvest of a time in which nothing has changed is no failure.
      case "error" -> {
        if (!inHit && !errorCode.equals("noRecordsMatch")) {
          keep(diagnostics, (errorCode + " " + text).strip());
        }
      }
      default -> {}
    }
    return Optional.empty();
  }

  /** Refuses a file that has no records because the server sent something else. */
  void explainAbsence(String file) {
    Optional<Message> reason = otherSchema.remarks().stream().findFirst().or(this::complaint);
    if (reason.isPresent()) {
      throw new Refusal("text.file-fault", file, reason.get());
    }
  }

  List<Message> remarks(boolean hadRecords) {
    List<Message> remarks = new ArrayList<>(deleted.remarks());
    if (hadRecords) {
      remarks.addAll(otherSchema.remarks());
      complaint().ifPresent(remarks::add);
    }
    return remarks;
  }

  private Optional<Message> complaint() {
    return diagnostics.isEmpty()
        ? Optional.empty()
        : Optional.of(Message.of("exchange.server-says", String.join("; ", diagnostics)));
  }

  private static void keep(List<String> texts, String text) {
    if (texts.size() < MOST_TEXTS) {
      texts.add(text);
    }
  }
}
