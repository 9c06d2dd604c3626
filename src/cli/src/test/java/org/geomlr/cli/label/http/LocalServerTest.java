package org.geomlr.cli.label.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LocalServerTest {
    private final LocalServer server = LocalServer.on(0);
    private final int port = URI.create(server.address()).getPort();
    private final String host = "Host: 127.0.0.1:" + port;

    @BeforeEach
    void serveThePage() {
        server.serve(request -> Assets.find(request.path()).orElseGet(() -> Reply.error(404, "Not found.")));
    }

    @AfterEach
    void stop() {
        server.close();
    }

    @Test
    void answersToItsOwnNamesAndPages() throws IOException {
        assertThat(send("GET /", "", host)).contains(" 200 ", "default-src 'self'", "<!doctype html>");
        assertThat(send("GET /leaflet.js", "", "Host: localhost:" + port, "Origin: http://localhost:" + port))
                .contains(" 200 ", "text/javascript");
    }

    @ParameterizedTest
    @ValueSource(strings = {"other.example", "127.0.0.1", "127.0.0.1:1", "localhost.other.example"})
    void refusesAnotherHostOrOrigin(String name) throws IOException {
        assertThat(send("GET /", "", "Host: " + name)).contains(" 403 ");
        assertThat(send("GET /", "", host, "Origin: http://" + name)).contains(" 403 ");
    }

    @Test
    void refusesAFormAndAnOversizedBody() throws IOException {
        assertThat(send("POST /", "{}", host, "Content-Type: text/plain")).contains(" 415 ");
        assertThat(send("POST /", " ".repeat((1 << 20) + 1), host, "Content-Type: application/json"))
                .contains(" 413 ");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"/../LabelApi.class", "/%2e%2e/page/main.js", "/pom.xml", "/META-INF/MANIFEST.MF", "/none.js"})
    void servesNoFileButItsOwn(String path) throws IOException {
        assertThat(send("GET " + path, "", host)).contains(" 404 ");
    }

    @Test
    void putsAFailureIntoWords() throws IOException {
        server.serve(request -> {
            throw new UncheckedIOException("The disk is full.", new IOException());
        });
        assertThat(send("GET /", "", host)).contains(" 500 ", "\"The disk is full.\"");
    }

    /** By hand, since the JDK's client will not send another Host. */
    private String send(String line, String body, String... headers) throws IOException {
        try (Socket socket = new Socket(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port)) {
            String request = line + " HTTP/1.1\r\n" + String.join("\r\n", headers) + "\r\nContent-Length: "
                    + body.length() + "\r\nConnection: close\r\n\r\n" + body;
            socket.getOutputStream().write(request.getBytes(StandardCharsets.UTF_8));
            return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
