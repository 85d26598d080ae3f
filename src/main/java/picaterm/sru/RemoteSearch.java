package picaterm.sru;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.Authenticator;
import java.net.ConnectException;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.net.NoRouteToHostException;
import java.net.PasswordAuthentication;
import java.net.Proxy;
import java.net.SocketException;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.UnknownHostException;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import picaterm.exchange.SruResponse;
import picaterm.sru.provider.Provider;
import picaterm.sru.provider.Providers;
import picaterm.text.Message;
import picaterm.text.Refusal;
import picaterm.text.internal.CrashLog;
import picaterm.text.internal.Internal;

/** One query at one remote catalogue, fetched a page at a time. Messages never show the address. */
public final class RemoteSearch {
  private static final int LARGEST_RESPONSE = 32 << 20;
  private static final int POLL_MILLISECONDS = 50;

  private final Provider provider;
  private final Target target;
  private final String cql;

  /** Refuses a query that cannot be put into CQL. */
  public RemoteSearch(Target target, String query, Predicate<String> isKey) {
    this(Providers.of(List.of(target)).all().get(0), query, isKey);
  }

  @Internal
  public RemoteSearch(Provider provider, String query, Predicate<String> isKey) {
    this.provider = provider;
    this.target = provider.target();
    this.cql = Cql.of(query, target, isKey);
  }

  @Internal
  public Provider provider() {
    return provider;
  }

  /** The hits from this position on, counted from 1. */
  public SruResponse fetch(int first, int count, BooleanSupplier cancelled) {
    if (provider.standIn().isPresent()) {
      return provider.standIn().get().answer(cql, first, count);
    }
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
    HttpURLConnection connection = open(request);
    try {
      connection.setConnectTimeout((int) target.timeout().toMillis());
      connection.setReadTimeout((int) target.timeout().toMillis());
      // A redirect could lead anywhere, and would take the access token along.
      connection.setInstanceFollowRedirects(false);
      connection.setRequestProperty("Accept", "application/xml, text/xml");
      connection.setRequestProperty("User-Agent", "picaterm");
      if (connection.getResponseCode() == HttpURLConnection.HTTP_PROXY_AUTH) {
        throw new Refusal("sru.proxy-login", target.name());
      }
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

  private HttpURLConnection open(URI request) throws IOException {
    if (provider.proxy().isEmpty()) {
      return (HttpURLConnection) request.toURL().openConnection();
    }
    URI proxy = provider.proxy().get();
    if (!"http".equals(proxy.getScheme()) || proxy.getHost() == null || proxy.getPort() > 0xFFFF) {
      throw new Refusal("sru.bad-proxy", request.getScheme() + "_proxy");
    }
    InetSocketAddress socket =
        new InetSocketAddress(proxy.getHost(), proxy.getPort() < 0 ? 80 : proxy.getPort());
    HttpURLConnection connection =
        (HttpURLConnection) request.toURL().openConnection(new Proxy(Proxy.Type.HTTP, socket));
    if (proxy.getUserInfo() != null) {
      connection.setAuthenticator(proxyLogin(proxy.getUserInfo().split(":", 2)));
    }
    return connection;
  }

  /** Only the proxy gets the password, never a server behind it. */
  private static Authenticator proxyLogin(String[] login) {
    return new Authenticator() {
      @Override
      protected @Nullable PasswordAuthentication getPasswordAuthentication() {
        return getRequestorType() == RequestorType.PROXY
            ? new PasswordAuthentication(login[0], (login.length > 1 ? login[1] : "").toCharArray())
            : null;
      }
    };
  }

  private Message why(@Nullable Throwable cause) {
    if (cause != null && !(cause instanceof IOException)) {
      return CrashLog.report(cause);
    }
    if (cause instanceof SocketTimeoutException) {
      return timedOut();
    }
    if (cause instanceof ConnectException
        || cause instanceof UnknownHostException
        || cause instanceof NoRouteToHostException
        || (cause instanceof SocketException && String.valueOf(cause).contains("unreachable"))) {
      return provider
          .proxy()
          .map(proxy -> Message.of("sru.no-proxy", target.name(), String.valueOf(proxy.getHost())))
          .orElseGet(
              () ->
                  Message.of(
                      "sru.unreachable",
                      target.name(),
                      String.valueOf(target.address().getHost())));
    }
    return Message.of(
        "sru.failed", target.name(), cause == null ? "?" : String.valueOf(cause.getMessage()));
  }

  private Message timedOut() {
    return Message.of("sru.timed-out", target.name(), target.timeout().toSeconds());
  }
}
