package picaterm.exchange.pica;

import static com.fasterxml.jackson.core.JsonToken.END_ARRAY;
import static com.fasterxml.jackson.core.JsonToken.START_ARRAY;
import static com.fasterxml.jackson.core.JsonToken.VALUE_NULL;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picaterm.exchange.TextInput;
import picaterm.exchange.io.FormatReader;
import picaterm.exchange.io.FormatWriter;
import picaterm.exchange.io.RawField;
import picaterm.exchange.io.RecordBuilder;
import picaterm.exchange.io.SyntaxFaults;
import picaterm.record.Field;
import picaterm.record.PicaRecord;
import picaterm.text.Message;
import picaterm.text.Refusal;

/**
 * PICA/JSON: a record is an array of fields {@code [tag, occurrence, code, value, …]}. Records are
 * written one a line, and read that way or inside an outer array.
 */
public final class Json implements FormatReader, FormatWriter {
  private static final Pattern JSON = Pattern.compile("\\A\\s*+(\\[\\s*+[\\[\\]]|\\{\\s*+\")");
  private static final int DEEPEST = 8;

  private @Nullable JsonParser parser;

  @Override
  public long evidence(String head) {
    return JSON.matcher(head).lookingAt() ? Long.MAX_VALUE : 0;
  }

  @Override
  public boolean read(TextInput input, RecordBuilder draft) {
    try {
      if (parser == null) {
        parser =
            JsonFactory.builder()
                .streamReadConstraints(
                    StreamReadConstraints.builder().maxNestingDepth(DEEPEST).build())
                .build()
                .createParser(input.asReader(false));
      }
      return readRecord(parser, input, draft);
    } catch (JsonProcessingException e) {
      input.checkIntact();
      JsonLocation place = parser == null ? JsonLocation.NA : parser.currentLocation();
      throw new Refusal(
          Message.of(
              "exchange.malformed",
              input.name(),
              "JSON",
              place.getLineNr(),
              place.getColumnNr(),
              SyntaxFaults.ofJson(e.getOriginalMessage())),
          e);
    } catch (IOException e) {
      throw Refusal.ofFile(input.name(), e);
    }
  }

  /** A field is an array that begins with a value, and a record is the array around fields. */
  private static boolean readRecord(JsonParser json, TextInput input, RecordBuilder draft)
      throws IOException {
    boolean found = false;
    for (JsonToken token; (token = json.nextToken()) != null; ) {
      input.allowMore();
      if (token == END_ARRAY && found) {
        return true;
      }
      if (token.isScalarValue()
          && json.getParsingContext().inArray()
          && json.getParsingContext().getCurrentIndex() == 0) {
        readField(json, input, draft);
        found = true;
      } else if (token != START_ARRAY && token != END_ARRAY) {
        JsonLocation place = json.currentTokenLocation();
        throw new Refusal(
            "exchange.malformed",
            input.name(),
            "PICA/JSON",
            place.getLineNr(),
            place.getColumnNr(),
            Message.of("exchange.json-shape"));
      }
    }
    return found;
  }

  private static void readField(JsonParser json, TextInput input, RecordBuilder draft)
      throws IOException {
    JsonLocation place = json.currentTokenLocation();
    List<String> items = new ArrayList<>();
    List<JsonLocation> places = new ArrayList<>();
    boolean sound = true;
    for (JsonToken token = json.currentToken(); token != END_ARRAY; token = json.nextToken()) {
      places.add(json.currentTokenLocation());
      sound &= token.isScalarValue() && (token != VALUE_NULL || items.size() == 1);
      items.add(token.isScalarValue() && token != VALUE_NULL ? json.getText() : "");
      json.skipChildren();
    }
    RawField field =
        new RawField(
            draft,
            place.getLineNr(),
            place.getColumnNr(),
            items.get(0),
            items.size() > 1 ? items.get(1) : "");
    // An odd item at the end is an annotation, which is one character that is no code.
    if (!sound
        || (items.size() % 2 == 1 && !items.get(items.size() - 1).matches("[^\\p{Alnum}]"))) {
      field.fault(Message.of("exchange.json-shape"));
    } else if (items.size() % 2 == 1) {
      field.mark(items.get(items.size() - 1));
    }
    for (int i = 2; i + 1 < items.size(); i += 2) {
      JsonLocation quote = places.get(i + 1);
      field.add(items.get(i), items.get(i + 1), input, quote.getLineNr(), quote.getColumnNr() + 1);
    }
    field.end();
  }

  @Override
  public String write(PicaRecord record) {
    StringBuilder json = new StringBuilder("[");
    for (Field field : record.fields()) {
      String occurrence = field.tag().occurrence();
      json.append(json.length() > 1 ? ",[\"" : "[\"")
          .append(field.tag().name())
          .append("\",")
          .append(occurrence.isEmpty() ? "null" : '"' + occurrence + '"');
      field
          .subfields()
          .forEach(
              subfield -> {
                json.append(",\"").append(subfield.code()).append("\",\"");
                JsonStringEncoder.getInstance().quoteAsString(subfield.value(), json);
                json.append('"');
              });
      json.append(']');
    }
    return json.append("]\n").toString();
  }

  @Override
  public Optional<Supplier<FormatWriter>> twins() {
    return Optional.of(Json::new);
  }
}
