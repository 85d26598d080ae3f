package picaterm.sru;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.ConnectException;
import java.net.HttpURLConnection;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.UnknownHostException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import picaterm.exchange.SruResponse;
import picaterm.text.Message;
import picaterm.text.Refusal;
import picaterm.text.internal.CrashLog;

/** One query at one remote catalogue, fetched a page at a time. Messages never show the address. */
public final class RemoteSearch {
  private static final int LARGEST_RESPONSE = 32 << 20;
  private static final int POLL_MILLISECONDS = 50;

  private final Target target;
  private final String cql;

  /** Refuses a query that cannot be put into CQL. */
  public RemoteSearch(Target target, String query, Predicate<String> isKey) {
    this.target = target;
    this.cql = Cql.of(query, target, isKey);
  }

  /** The hits from this position on, counted from 1. */
  public SruResponse fetch(int first, int count, BooleanSupplier cancelled) {
    SruResponse response =
        SruResponse.read(
            target.name(),
            new ByteArrayInputStream(download(target.request(cql, first, count), cancelled)));
    if (response.entries().isEmpty() && !response.diagnostics().isEmpty()) {
      throw new Refusal("sru.diagnostic", target.name(), String.join("; ", response.diagnostics()));
    }
    return response;
  }

  /** On a thread of its own, so that this one can give up at any moment. */
  private byte[] download(URI request, BooleanSupplier cancelled) {
    FutureTask<byte[]> task = new FutureTask<>(() -> get(request));
    Thread thread = new Thread(task, "sru");
    thread.setDaemon(true);
    thread.start();
    long deadline = System.nanoTime() + target.timeout().toNanos();
    while (true) {
      try {
        return task.get(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException stillWaiting) {
        if (cancelled.getAsBoolean() || System.nanoTime() - deadline > 0) {
          task.cancel(true);
          throw new Refusal(
              cancelled.getAsBoolean() ? Message.of("sru.cancelled") : timedOut(), stillWaiting);
        }
      } catch (ExecutionException e) {
        throw e.getCause() instanceof Refusal refusal ? refusal : new Refusal(why(e.getCause()), e);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new Refusal(Message.of("sru.cancelled"), e);
      }
    }
  }

  private byte[] get(URI request) throws IOException {
    HttpURLConnection connection = (HttpURLConnection) request.toURL().openConnection();
    try {
      connection.setConnectTimeout((int) target.timeout().toMillis());
      connection.setReadTimeout((int) target.timeout().toMillis());
      // A redirect could lead anywhere, and would take the access token along.
      connection.setInstanceFollowRedirects(false);
      connection.setRequestProperty("Accept", "application/xml, text/xml");
      connection.setRequestProperty("User-Agent", "picaterm");
      if (connection.getResponseCode() != HttpURLConnection.HTTP_OK) {
        throw new Refusal("sru.http-status", target.name(), connection.getResponseCode());
      }
      try (InputStream in = connection.getInputStream()) {
        byte[] body = in.readNBytes(LARGEST_RESPONSE + 1);
        if (body.length > LARGEST_RESPONSE) {
          throw new Refusal("sru.too-large", target.name(), LARGEST_RESPONSE >> 20);
        }
        return body;
      }
    } finally {
      connection.disconnect();
    }
  }

  private Message why(@Nullable Throwable cause) {
    if (cause != null && !(cause instanceof IOException)) {
      return CrashLog.report(cause);
    }
    if (cause instanceof SocketTimeoutException) {
      return timedOut();
    }
    return cause instanceof ConnectException || cause instanceof UnknownHostException
        ? Message.of("sru.unreachable", target.name(), String.valueOf(target.address().getHost()))
        : Message.of(
            "sru.failed", target.name(), cause == null ? "?" : String.valueOf(cause.getMessage()));
  }

  private Message timedOut() {
    return Message.of("sru.timed-out", target.name(), target.timeout().toSeconds());
  }
}
