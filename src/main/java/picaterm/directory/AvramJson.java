package picaterm.directory;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picaterm.text.Message;
import picaterm.text.Refusal;

/** Reads the JSON of an Avram file. Of a doubled key the first counts, and the second is named. */
record AvramJson(JsonParser parser, Consumer<Message> faults) {
  static AvramNode read(String text, Consumer<Message> faults) {
    try (JsonParser parser = new JsonFactory().createParser(text)) {
      if (parser.nextToken() != JsonToken.START_OBJECT) {
        throw new Refusal("directory.no-fields");
      }
      return new AvramNode("", new AvramJson(parser, faults).object());
    } catch (JsonProcessingException e) {
      throw new Refusal(Message.of("directory.not-json", place(e.getLocation())), e);
    } catch (IOException e) {
      throw new Refusal(Message.of("directory.not-json", String.valueOf(e.getMessage())), e);
    }
  }

  private static Message place(@Nullable JsonLocation location) {
    JsonLocation at = Objects.requireNonNullElse(location, JsonLocation.NA);
    return Message.of(
        "directory.place", Math.max(1, at.getLineNr()), Math.max(1, at.getColumnNr()));
  }

  private Map<String, Object> object() throws IOException {
    Map<String, Object> members = new LinkedHashMap<>();
    for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
      if (members.containsKey(key)) {
        faults.accept(Message.of("directory.key-twice", place(parser.currentTokenLocation()), key));
      }
      Object value = value(parser.nextToken());
      if (value != null) {
        members.putIfAbsent(key, value);
      }
    }
    return members;
  }

  private @Nullable Object value(@Nullable JsonToken token) throws IOException {
    if (token == null) {
      throw new JsonParseException(parser, "no value");
    }
    return switch (token) {
      case START_OBJECT -> object();
      case START_ARRAY -> array();
      case VALUE_NULL -> null;
      case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> parser.getNumberValue();
      default -> parser.getText();
    };
  }

  private List<Object> array() throws IOException {
    List<Object> items = new ArrayList<>();
    for (JsonToken token = parser.nextToken();
        token != JsonToken.END_ARRAY;
        token = parser.nextToken()) {
      items.add(Objects.requireNonNullElse(value(token), "null"));
    }
    return items;
  }
}
