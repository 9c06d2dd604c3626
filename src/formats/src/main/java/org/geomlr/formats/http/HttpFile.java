package org.geomlr.formats.http;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.geomlr.engine.InputException;
import org.geomlr.formats.bytes.ByteSource;
import org.geomlr.formats.bytes.Location;
import org.jspecify.annotations.Nullable;

/** A file at an address. The query, which may be a signature, goes to the server as given, and into no name or message. */
public final class HttpFile implements Location {
    private static final Pattern ADDRESS = Pattern.compile("(?is)(/vsicurl/)?(https?://.*)");
    private static final Pattern ILLEGAL = Pattern.compile("[^-\\w.~:/?#@!$&'()*+,;=%\\[\\]]|%(?!\\p{XDigit}{2})");

    /** A server is asked for these side files, without which an image has no meaning, but not for optional ones. */
    private static final Pattern OPTIONAL_SIDE_FILE = Pattern.compile("(?i).*\\.(aux\\.xml|msk|ovr|dbf|cpg|clr|qml)");

    private final URI address;
    private final Timeouts timeouts;
    private @Nullable ByteSource content;

    HttpFile(URI address, Timeouts timeouts) {
        this.address = address;
        this.timeouts = timeouts;
    }

    public static boolean isAddress(String text) {
        return ADDRESS.matcher(text).matches();
    }

    /** Nothing is fetched until it is opened. */
    public static Location at(String address) {
        URI parsed = parse(ADDRESS.matcher(address).replaceFirst("$2"));
        if (parsed.getHost() == null) {
            throw new InputException(withoutSecrets(address) + " names no server. Check the address.");
        }
        return new HttpFile(parsed, Timeouts.USUAL);
    }

    /** An address without its query and its user's name and password. */
    public static String withoutSecrets(String address) {
        return address.replaceFirst("(?s)[?#].*", "").replaceFirst("://[^/]*@", "://");
    }

    /** Only what may not stand in an address at all is escaped, so that a signature stays valid. */
    static URI parse(String text) {
        try {
            return new URI(ILLEGAL.matcher(text)
                    .replaceAll(found -> HexFormat.of()
                            .withPrefix("%")
                            .withUpperCase()
                            .formatHex(found.group().getBytes(StandardCharsets.UTF_8))));
        } catch (URISyntaxException e) {
            // Its message would quote the whole address.
            throw new InputException(withoutSecrets(text) + " is not a valid address: " + e.getReason() + ".");
        }
    }

    @Override
    public String name() {
        return withoutSecrets(address.toString());
    }

    @Override
    public String fileName() {
        String path = Objects.requireNonNullElse(address.getPath(), "");
        return path.substring(path.lastIndexOf('/') + 1);
    }

    @Override
    public synchronized ByteSource open() throws IOException {
        if (content == null) {
            content = HttpSource.open(new RangeClient(name(), address, timeouts));
        }
        return content;
    }

    /** A signature often covers a whole folder, so a sibling on the same server gets it, unless it has its own. */
    @Override
    public Optional<Location> sibling(String fileName) throws IOException {
        URI other = address.resolve(parse(fileName));
        if (!Objects.equals(other.getScheme(), address.getScheme())
                || !Objects.equals(other.getRawAuthority(), address.getRawAuthority())) {
            return Optional.empty();
        }
        boolean inherits = other.getRawQuery() == null && address.getRawQuery() != null;
        HttpFile sibling = new HttpFile(inherits ? parse(other + "?" + address.getRawQuery()) : other, timeouts);
        try {
            sibling.open();
            return Optional.of(sibling);
        } catch (InputException e) {
            if (RangeClient.isAbsent(e)) {
                return Optional.empty();
            }
            throw e;
        }
    }

    @Override
    public Optional<Location> sideFile(String stem, String... endings) throws IOException {
        String[] needed = Arrays.stream(endings)
                .filter(ending -> !OPTIONAL_SIDE_FILE.matcher(ending).matches())
                .toArray(String[]::new);
        return Location.super.sideFile(stem, needed);
    }
}
