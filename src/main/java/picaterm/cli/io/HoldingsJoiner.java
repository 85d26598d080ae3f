package picaterm.cli.io;

import java.util.Optional;
import java.util.function.BiConsumer;
import picaterm.cli.call.Console;
import picaterm.exchange.Entry;
import picaterm.exchange.RecordReader;
import picaterm.exchange.io.Original;
import picaterm.exchange.io.TitleWithHoldings;
import picaterm.record.PicaRecord;
import picaterm.text.Message;

/** Makes the holdings records that follow their title its copies. All others pass as they are. */
public final class HoldingsJoiner implements RecordSink {
  private final RecordSink next;
  private final Console console;
  private Optional<TitleWithHoldings> title = Optional.empty();
  private long apart;

  public HoldingsJoiner(RecordSink next, Console console) {
    this.next = next;
    this.console = console;
  }

  @Override
  public void accept(PicaRecord record) {
    passTitle();
    next.accept(record);
  }

  @Override
  public void take(String file, Entry entry) {
    if (title.isPresent() && title.get().join(entry)) {
      return;
    }
    passTitle();
    title = TitleWithHoldings.of(entry);
    if (title.isEmpty()) {
      apart += entry.source().isHoldings() ? 1 : 0;
      next.take(file, entry);
    }
  }

  @Override
  public int takeDirectly(RecordReader reader) {
    return title.isPresent() ? 0 : next.takeDirectly(reader);
  }

  @Override
  public void catchUp() {
    next.catchUp();
  }

  @Override
  public void finish(BiConsumer<Message, Original> refuse) {
    passTitle();
    next.finish(refuse);
    if (apart > 0) {
      console.warn(Message.of("cli.holdings-apart", apart));
    }
  }

  private void passTitle() {
    title.map(TitleWithHoldings::record).ifPresent(next);
    title = Optional.empty();
  }
}
