package picaterm.sru;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An SRU server on the loopback address, which notes what it is asked. */
public final class LocalServer implements AutoCloseable {
  private final List<String> requests = new CopyOnWriteArrayList<>();
  private final HttpServer server;
  private volatile UnaryOperator<String> answers = request -> response();

  public LocalServer() {
    try {
      server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    server.createContext(
        "/",
        exchange -> {
          String request =
              exchange.getRequestURI().getPath() + "?" + exchange.getRequestURI().getQuery();
          requests.add(request);
          String answer = answers.apply(request);
          if (!answer.isEmpty()) {
            exchange.sendResponseHeaders(200, 0);
            exchange.getResponseBody().write(answer.getBytes(UTF_8));
            exchange.close();
          }
        });
    server.start();
  }

  /** Each request, as its path and decoded query, gets this answer. For "" the server is silent. */
  public void answer(UnaryOperator<String> newAnswers) {
    answers = newAnswers;
  }

  public List<String> requests() {
    return requests;
  }

  public URI address(String path) {
    return URI.create("http://127.0.0.1:" + server.getAddress().getPort() + "/" + path);
  }

  public Target target(String name) {
    return new Target(name, address(name), Map.of(), Duration.ofSeconds(60));
  }

  /** A response with these records, which are given in PICA Plain. */
  public static String response(String... records) {
    return "<searchRetrieveResponse xmlns='http://www.loc.gov/zing/srw/'><numberOfRecords>"
        + records.length
        + "</numberOfRecords><records>"
        + Stream.of(records)
            .map(each -> "<record><recordData>" + xml(each) + "</recordData></record>")
            .collect(Collectors.joining())
        + "</records></searchRetrieveResponse>";
  }

  public static String xml(String plain) {
    return "<record xmlns='info:srw/schema/5/picaXML-v1.0'>"
        + plain
            .replaceAll("\\$(\\w)([^$\n]*)", "<subfield code='$1'>$2</subfield>")
            .replaceAll("(?m)^(\\S{4}) (.*)$", "<datafield tag='$1'>$2</datafield>")
        + "</record>";
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
