package org.geomlr.formats.http;

import java.io.IOException;
import java.net.ConnectException;
import java.net.HttpURLConnection;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.UnknownHostException;
import java.util.Set;
import javax.net.ssl.SSLHandshakeException;
import org.geomlr.engine.InputException;

/** Asks for ranges of one file. It follows redirects, and tries again after 429, 5xx, silence or a broken connection. */
final class RangeClient {
    private static final int MAX_REDIRECTS = 10;
    private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);

    /** Object stores answer 403, and some 400, for a file that is not there. */
    private static final Set<Integer> ABSENT = Set.of(400, 401, 403, 404, 410);

    /** A server that cannot be found or refuses connections seldom recovers. */
    private static final int ATTEMPTS_TO_CONNECT = 3;

    private final String name;
    private final URI address;
    private final Timeouts timeouts;

    /** Where the redirects last led. It may be a link that expires. */
    private volatile URI target;

    /** Takes an answer of status 200, 206 or 416. An {@link IOException} leads to another attempt. */
    @FunctionalInterface
    interface Receiver<T> {
        T receive(HttpURLConnection answer) throws IOException;
    }

    private static final class Absent extends Exception {
        private static final long serialVersionUID = 1;
    }

    RangeClient(String name, URI address, Timeouts timeouts) {
        this.name = name;
        this.address = address;
        this.timeouts = timeouts;
        this.target = address;
    }

    String name() {
        return name;
    }

    /** Whether a failure means that there is no such file, or none for us. */
    static boolean isAbsent(InputException failure) {
        return failure.getCause() instanceof Absent;
    }

    <T> T get(long position, int length, Receiver<T> receiver) throws IOException {
        String range = "bytes=" + position + "-" + (position + length - 1);
        for (int attempt = 1; ; attempt++) {
            String fault;
            String retryAfter = null;
            int attempts = timeouts.attempts();
            try {
                URI start = target;
                HttpURLConnection answer = follow(start, range);
                int status = answer.getResponseCode();
                if (status == 200 || status == 206 || status == 416) {
                    return receiver.receive(answer);
                }
                retryAfter = answer.getHeaderField("Retry-After");
                answer.disconnect();
                target = address;
                if (status != 408 && status != 429 && status < 500 && start.equals(address)) {
                    throw refusal(status);
                }
                fault = "the server answers with status " + status;
            } catch (SSLHandshakeException e) {
                throw new InputException(name + " cannot be fetched: no secure connection could be made ("
                        + e.getMessage() + "). Download the file by other means.");
            } catch (UnknownHostException | ConnectException e) {
                attempts = Math.min(attempts, ATTEMPTS_TO_CONNECT);
                fault = "the server cannot be reached";
            } catch (SocketTimeoutException e) {
                fault = "the server is silent for " + timeouts.silence().toSeconds() + " s";
            } catch (IOException e) {
                // The exception's message may quote the address with its signature.
                fault = "the download is cut off";
            }
            if (attempt >= attempts) {
                throw new InputException(name + " cannot be fetched: " + fault + ", after " + attempt
                        + " attempts. Check the address and the connection, or try again later.");
            }
            timeouts.pause(attempt, retryAfter);
        }
    }

    private HttpURLConnection follow(URI start, String range) throws IOException {
        URI at = start;
        for (int redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
            HttpURLConnection connection = (HttpURLConnection) at.toURL().openConnection();
            connection.setInstanceFollowRedirects(false);
            connection.setConnectTimeout((int) timeouts.silence().toMillis());
            connection.setReadTimeout((int) timeouts.silence().toMillis());
            connection.setRequestProperty("Range", range);
            connection.setRequestProperty("Accept", "*/*");
            connection.setRequestProperty("Accept-Encoding", "identity");
            connection.setRequestProperty("User-Agent", "geomlr");
            int status = connection.getResponseCode();
            String next = connection.getHeaderField("Location");
            if (!REDIRECTS.contains(status) || next == null) {
                target = at;
                return connection;
            }
            connection.disconnect();
            URI to = at.resolve(HttpFile.parse(next));
            boolean secure = "https".equalsIgnoreCase(to.getScheme());
            boolean plain = "http".equalsIgnoreCase(to.getScheme()) && "http".equalsIgnoreCase(at.getScheme());
            if (to.getHost() == null || !(secure || plain)) {
                throw new InputException(name + " redirects to " + HttpFile.withoutSecrets(to.toString())
                        + ", which is less secure or no web address. Download the file by other means.");
            }
            at = to;
        }
        throw new InputException(name + " redirects more than " + MAX_REDIRECTS
                + " times. If it needs a login, download the file first.");
    }

    private InputException refusal(int status) {
        String message = name
                + switch (status) {
                    case 404, 410 -> " does not exist (status " + status + "). Check the address.";
                    case 401, 403 ->
                        " may not be read (status " + status + "). If the link is signed, it may have expired;"
                                + " if it needs a login, download the file first.";
                    default -> " cannot be fetched (status " + status + "). Check the address.";
                };
        return ABSENT.contains(status) ? new InputException(message, new Absent()) : new InputException(message);
    }
}
