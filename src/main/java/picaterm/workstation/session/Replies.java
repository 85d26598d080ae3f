package picaterm.workstation.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picaterm.text.Language;
import picaterm.text.Message;
import picaterm.text.Refusal;
import picaterm.text.Severity;
import picaterm.workstation.view.Notice;
import picaterm.workstation.view.Output;
import picaterm.workstation.view.Question;
import picaterm.workstation.view.Reply;

/**
 * What the user is told in reply to a request, in their language, and the question that is open.
 */
public final class Replies {
  private final List<Output> outputs = new ArrayList<>();
  private Language language;
  private @Nullable Consumer<Boolean> onAnswer;
  private @Nullable Consumer<String> onSecret;
  private boolean offering;

  public Replies(Language language) {
    this.language = language;
  }

  public Language language() {
    return language;
  }

  public void speak(Language newLanguage) {
    language = newLanguage;
  }

  public void beginReply() {
    outputs.clear();
  }

  public Reply reply() {
    return new Reply(outputs);
  }

  public void put(Output output) {
    outputs.add(output);
  }

  public void inform(Message message) {
    notice(Severity.INFO, message);
  }

  /** Says that a change is durable, and passes on what the catalogue remarked. */
  public void confirmed(Optional<Message> remark) {
    inform(Message.of("workstation.ok"));
    remark.ifPresent(this::warn);
  }

  public void warn(Message message) {
    notice(Severity.WARNING, message);
  }

  public void error(Message message) {
    notice(Severity.ERROR, message);
  }

  private void notice(Severity severity, Message message) {
    put(new Notice(severity, language.say(severity.label(message))));
  }

  /** Asks before a change. */
  public void confirm(Message question, Runnable ifYes) {
    ask(
        question,
        yes -> {
          if (yes) {
            ifYes.run();
          } else {
            inform(Message.of("workstation.nothing-changed"));
          }
        });
  }

  public void ask(Message question, Consumer<Boolean> answered) {
    offering = false;
    onSecret = null;
    onAnswer = answered;
    put(new Question(language.say(question)));
  }

  /** Asks about an extra. The command goes on either way, so a script need not answer. */
  public void offer(Message question, Consumer<Boolean> answered) {
    ask(question, answered);
    offering = true;
  }

  /** Asks for a password. A yes or no in its place changes nothing. */
  public void askSecret(Message prompt, Consumer<String> answered) {
    ask(prompt, yes -> inform(Message.of("workstation.nothing-changed")));
    onSecret = answered;
  }

  public boolean isAskingSecret() {
    return isAsking() && onSecret != null;
  }

  public void answerSecret(String secret) {
    Consumer<String> action = onSecret;
    if (action == null || !isAsking()) {
      throw new Refusal("workstation.no-question");
    }
    onAnswer = null;
    onSecret = null;
    action.accept(secret);
  }

  public boolean isOffering() {
    return isAsking() && offering;
  }

  public boolean isAsking() {
    return onAnswer != null;
  }

  public void answer(boolean yes) {
    Consumer<Boolean> action = onAnswer;
    if (action == null) {
      throw new Refusal("workstation.no-question");
    }
    onAnswer = null;
    action.accept(yes);
  }

  public String say(String key, Object... arguments) {
    return language.say(key, arguments);
  }
}
