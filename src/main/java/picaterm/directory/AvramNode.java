package picaterm.directory;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import picaterm.text.Message;
import picaterm.text.Refusal;

/** A JSON object of an Avram file, with its place for messages. Absent keys read as empty. */
record AvramNode(String place, Map<?, ?> values) {
  boolean has(String key) {
    return values.containsKey(key);
  }

  String text(String key) {
    return text(key, "");
  }

  String text(String key, String otherwise) {
    return get(key, String.class, otherwise);
  }

  boolean flag(String key) {
    return get(key, Boolean.class, false);
  }

  int number(String key, int otherwise) {
    return get(key, Integer.class, otherwise);
  }

  List<String> texts(String key) {
    List<?> list = get(key, List.class, List.of());
    return list.stream().map(String::valueOf).toList();
  }

  AvramNode child(String key) {
    return new AvramNode(place + "/" + key, get(key, Map.class, Map.of()));
  }

  /**
   * This field with the {@code _} keys of the objects in its {@code rules} as its own: {@code
   * {"rules": [{"_like": "3000"}]}} says the same as {@code {"_like": "3000"}}. Avram 0.9.6 refuses
   * custom keys in a field, but allows any object among its rules.
   */
  AvramNode withRuleKeys() {
    if (!(values.get("rules") instanceof List<?> rules)) {
      return this;
    }
    Map<Object, Object> all = new LinkedHashMap<>(values);
    for (Object rule : rules) {
      if (rule instanceof Map<?, ?> keys) {
        keys.forEach(
            (key, value) -> {
              if (key.toString().startsWith("_")) {
                all.putIfAbsent(key, value);
              }
            });
      }
    }
    return new AvramNode(place, all);
  }

  boolean isText(String key) {
    return values.get(key) instanceof String;
  }

  /** This object's keys in the order of the file. */
  List<String> keys() {
    return values.keySet().stream().map(String::valueOf).toList();
  }

  Map<String, String> asTexts() {
    Map<String, String> texts = new LinkedHashMap<>();
    for (String key : keys()) {
      texts.put(key, text(key));
    }
    return texts;
  }

  BilingualLabel label(BilingualLabel otherwise) {
    return has("label") ? new BilingualLabel(text("label").strip(), text("_en")) : otherwise;
  }

  /** The regular expression under this key, in which a dot also matches a line end. */
  Optional<Pattern> pattern(String key) {
    try {
      return Optional.of(text(key))
          .filter(text -> !text.isEmpty())
          .map(text -> Pattern.compile(text, Pattern.DOTALL));
    } catch (PatternSyntaxException e) {
      throw new Refusal(fault(key).reason(), e);
    }
  }

  Refusal fault(String key) {
    return fault(key, String.valueOf(values.get(key)));
  }

  Refusal fault(String key, String value) {
    return new Refusal("directory.bad-value", place, key, value);
  }

  private <T> T get(String key, Class<T> type, T otherwise) {
    Object value = values.get(key);
    if (value == null) {
      return otherwise;
    }
    if (!type.isInstance(value)) {
      throw new Refusal(
          "directory.bad-type",
          fault(key).reason(),
          Message.of("directory.type." + type.getSimpleName().toLowerCase(Locale.ROOT)));
    }
    return type.cast(value);
  }
}
