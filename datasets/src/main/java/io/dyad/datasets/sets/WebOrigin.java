package io.dyad.datasets.sets;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A folder on a web server. It uses {@link HttpURLConnection} because the newer client has no time-out for a body that
 * stalls.
 */
record WebOrigin(URI folder, Duration timeout) implements Origin {
    private static final int MAX_REDIRECTS = 8;
    private static final int RANGE_NOT_SATISFIABLE = 416;
    private static final Pattern RANGE = Pattern.compile("bytes (\\d{1,18})-.*");

    @Override
    public Transfer open(String file, long offset) throws IOException {
        URI address = folder.resolve(file);
        // Redirects are followed here, because the JDK stops at one from HTTP to HTTPS.
        for (int redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
            HttpURLConnection connection = request(address, offset);
            int status = status(connection, address);
            Matcher range = RANGE.matcher(String.valueOf(connection.getHeaderField("Content-Range")));
            if (status == HttpURLConnection.HTTP_OK) {
                return new Transfer(connection.getInputStream(), 0);
            } else if (status == HttpURLConnection.HTTP_PARTIAL
                    && range.matches()
                    && Long.parseLong(range.group(1)) <= offset) {
                return new Transfer(connection.getInputStream(), Long.parseLong(range.group(1)));
            }
            String location = connection.getHeaderField("Location");
            connection.disconnect();
            if (status == RANGE_NOT_SATISFIABLE && offset > 0) {
                return open(file, 0);
            } else if (status / 100 != 3 || location == null) {
                throw new IOException("the server answered with status " + status);
            }
            address = redirected(address, location);
        }
        throw new IOException("the server redirects in a circle");
    }

    @Override
    public String toString() {
        return folder.toString();
    }

    private HttpURLConnection request(URI address, long offset) throws IOException {
        HttpURLConnection connection = (HttpURLConnection) address.toURL().openConnection();
        connection.setInstanceFollowRedirects(false);
        connection.setConnectTimeout((int) timeout.toMillis());
        connection.setReadTimeout((int) timeout.toMillis());
        connection.setRequestProperty("User-Agent", "dyad");
        if (offset > 0) {
            connection.setRequestProperty("Range", "bytes=" + offset + "-");
        }
        return connection;
    }

    private static int status(HttpURLConnection connection, URI address) throws IOException {
        try {
            return connection.getResponseCode();
        } catch (UnknownHostException e) {
            throw new IOException("the host " + address.getHost() + " was not found", e);
        }
    }

    private static URI redirected(URI from, String location) throws IOException {
        try {
            URI to = from.resolve(location);
            if ("http".equalsIgnoreCase(to.getScheme()) || "https".equalsIgnoreCase(to.getScheme())) {
                return to;
            }
        } catch (IllegalArgumentException e) {
            throw new IOException("the server redirects to a malformed address", e);
        }
        throw new IOException("the server redirects to " + location + ", which is not on the web");
    }
}
