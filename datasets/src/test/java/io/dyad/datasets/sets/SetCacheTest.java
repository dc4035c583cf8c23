package io.dyad.datasets.sets;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import io.dyad.datasets.sets.StandardSet.Member;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The set under test has this test's own server, on loopback, as its address. */
class SetCacheTest {
    /** FIPS 180-2 gives the digest of a million times the letter a. */
    private static final Member MEMBER = new Member(
            "a.pgm", 1_000_000, "cdc76e5c9914fb9281a1c7e284d73e67f1809a48a497200e046d39ccc7112cd0", "nobody");

    private static final byte[] CONTENT = "a".repeat(1_000_000).getBytes(US_ASCII);

    private final List<String> requests = new CopyOnWriteArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private volatile HttpHandler handler = exchange -> send(exchange, CONTENT.length);
    private HttpServer server;
    private StandardSet set;
    private SetCache cache;

    @TempDir
    Path folder;

    @BeforeEach
    void startServer() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
        server.createContext("/", exchange -> {
            requests.add(exchange.getRequestURI() + " from " + offset(exchange));
            handler.handle(exchange);
        });
        server.start();
        URI address = URI.create("http://127.0.0.1:" + server.getAddress().getPort() + "/own/");
        set = new StandardSet("letters", "Letters", "free for all", Optional.of(address), List.of(MEMBER));
        cache = new SetCache(folder.resolve("cache"), Optional.empty(), false);
    }

    @AfterEach
    void stopServer() {
        server.stop(0);
    }

    @Test
    void aSetIsFetchedOnceWithItsLicenceAndProgress() throws IOException {
        List<Double> progress = new ArrayList<>();
        cache.fetch(set, notes::add, progress::add);
        fetch();
        assertThat(requests).containsExactly("/own/a.pgm from 0");
        assertThat(notes).hasSize(2).contains("licence: free for all");
        assertThat(progress).isSorted().endsWith(1.0);
    }

    @Test
    void aDamagedFileIsFoundAndFetchedAgain() throws IOException {
        assertThat(cache.verify(set, MEMBER)).isEqualTo(SetCache.State.MISSING);
        fetch();
        Files.write(cache.path(set, MEMBER), new byte[CONTENT.length]);
        assertThat(cache.verify(set, MEMBER)).isEqualTo(SetCache.State.DAMAGED);
        fetch();
    }

    @Test
    void aCutTransferIsResumedThroughARedirect() throws IOException {
        handler = exchange -> {
            if (exchange.getRequestURI().getPath().startsWith("/own/")) {
                redirect(exchange, "../moved/a.pgm");
            } else {
                send(exchange, 600_000);
            }
        };
        fetch();
        assertThat(requests)
                .containsExactly(
                        "/own/a.pgm from 0",
                        "/moved/a.pgm from 0",
                        "/own/a.pgm from 600000",
                        "/moved/a.pgm from 600000");
    }

    @Test
    void aLaterRunGoesOnWhereAFailedOneStopped() throws IOException {
        handler = exchange -> {
            if (offset(exchange) == 0) {
                send(exchange, 300_000);
            } else {
                refuse(exchange, 503);
            }
        };
        assertFails("status 503");
        handler = exchange -> send(exchange, CONTENT.length);
        fetch();
        assertThat(requests).last().isEqualTo("/own/a.pgm from 300000");
    }

    @Test
    void aServerThatCannotResumeStartsOver() throws IOException {
        leavePart("aaaa");
        handler = exchange -> sendWhole(exchange, CONTENT);
        fetch();
        assertThat(requests).hasSize(1);
    }

    @Test
    void aWrongPartIsThrownAway() throws IOException {
        leavePart("bbbb");
        fetch();
        assertThat(requests).containsExactly("/own/a.pgm from 4", "/own/a.pgm from 0");
    }

    @Test
    void wrongBytesNeverGetTheFilesName() {
        handler = exchange -> sendWhole(exchange, new byte[CONTENT.length]);
        assertFails("wrong checksum");
        assertThat(cache.folder(set).toFile().list()).containsExactly(".lock");
    }

    @Test
    void redirectsMustEndAndStayOnTheWeb() {
        handler = exchange -> redirect(exchange, "a.pgm");
        assertFails("in a circle");
        handler = exchange -> redirect(exchange, folder.resolve("a.pgm").toUri().toString());
        assertFails("not on the web");
    }

    @Test
    void aSilentServerTimesOut() {
        handler = exchange -> {};
        WebOrigin origin = new WebOrigin(set.address().orElseThrow(), Duration.ofMillis(100));
        assertThatThrownBy(() -> origin.open("a.pgm", 0)).isInstanceOf(SocketTimeoutException.class);
    }

    @Test
    void aMirrorThatFailsIsNotReplacedByTheAddress() {
        handler = exchange -> refuse(exchange, 404);
        cache = cache.withMirror(
                set.address().orElseThrow().resolve("../mirror").toString());
        assertFails("status 404");
        assertThat(requests).containsExactly("/mirror/a.pgm from 0");
    }

    @Test
    void offlineItSaysWhereToPutTheFilesOrTakesThemFromAFolder() throws IOException {
        cache = new SetCache(cache.root(), Optional.empty(), true);
        assertFails("DYAD_OFFLINE");
        Files.write(Files.createDirectory(folder.resolve("letters")).resolve("a.pgm"), CONTENT);
        cache = cache.withMirror(folder.toString());
        fetch();
        assertThat(requests).isEmpty();
    }

    @Test
    void theCacheIsWhereEachSystemKeepsThem() {
        assertThat(SetCache.of(Map.of("HOME", "h"), "Linux").root()).isEqualTo(Path.of("h/.cache/dyad"));
        assertThat(SetCache.of(Map.of("XDG_CACHE_HOME", "x"), "Linux").root()).isEqualTo(Path.of("x/dyad"));
        assertThat(SetCache.of(Map.of("HOME", "h"), "Mac OS X").root()).isEqualTo(Path.of("h/Library/Caches/dyad"));
        assertThat(SetCache.of(Map.of("LOCALAPPDATA", "l"), "Windows 11").root())
                .isEqualTo(Path.of("l/dyad"));
        assertThat(SetCache.of(Map.of("DYAD_CACHE", "c"), "Linux").root()).isEqualTo(Path.of("c"));
    }

    private void fetch() throws IOException {
        cache.fetch(set, notes::add, fraction -> {});
        assertThat(cache.path(set, MEMBER)).hasBinaryContent(CONTENT);
    }

    private void assertFails(String cause) {
        assertThatThrownBy(this::fetch).hasMessageContainingAll(cause, "put the files in " + cache.folder(set));
        assertThat(cache.path(set, MEMBER)).doesNotExist();
    }

    private void leavePart(String content) throws IOException {
        Files.writeString(Files.createDirectories(cache.folder(set)).resolve(".a.pgm.part"), content);
    }

    private static int offset(HttpExchange exchange) {
        String range = exchange.getRequestHeaders().getFirst("Range");
        return range == null ? 0 : Integer.parseInt(range.replaceAll("\\D", ""));
    }

    /** Promises the rest of the file, and hangs up after at most {@code limit} bytes of it. */
    private static void send(HttpExchange exchange, int limit) throws IOException {
        int offset = offset(exchange);
        int rest = CONTENT.length - offset;
        exchange.getResponseHeaders().add("Content-Range", "bytes " + offset + "-999999/1000000");
        exchange.sendResponseHeaders(offset == 0 ? 200 : 206, rest);
        exchange.getResponseBody().write(CONTENT, offset, Math.min(limit, rest));
        exchange.getResponseBody().flush();
        if (limit < rest) {
            throw new IOException("the server closes the connection of a handler that fails");
        }
        exchange.close();
    }

    private static void sendWhole(HttpExchange exchange, byte[] body) throws IOException {
        exchange.sendResponseHeaders(200, body.length);
        exchange.getResponseBody().write(body);
        exchange.close();
    }

    private static void redirect(HttpExchange exchange, String location) throws IOException {
        exchange.getResponseHeaders().add("Location", location);
        refuse(exchange, 302);
    }

    private static void refuse(HttpExchange exchange, int status) throws IOException {
        exchange.sendResponseHeaders(status, -1);
        exchange.close();
    }
}
