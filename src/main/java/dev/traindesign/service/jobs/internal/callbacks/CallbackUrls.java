package dev.traindesign.service.jobs.internal.callbacks;

import dev.traindesign.model.Fault;
import dev.traindesign.model.InvalidInputException;
import dev.traindesign.model.Place;
import dev.traindesign.service.startup.StartupException;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.springframework.stereotype.Component;

/** Where callbacks may go. A URL is compared, stored and called in one normal form, so no spelling leads elsewhere. */
@Component
public final class CallbackUrls {

    private static final int LONGEST = 2000;
    private static final Map<String, Integer> DEFAULT_PORTS = Map.of("http", 80, "https", 443);
    private static final Pattern ESCAPE = Pattern.compile("%(\\p{XDigit}{2})");
    private static final Pattern UNRESERVED = Pattern.compile("[\\w.~-]");

    /** What receivers may read as a step to another path: leading dots, parameters, and escapes of / \ ; % or controls. */
    private static final Pattern UNSAFE_PATH = Pattern.compile("/\\.\\.|;|%(2F|5C|3B|25|[01].|7F)");

    private final List<URI> allowed;

    CallbackUrls(CallbackSettings settings) {
        allowed = settings.callbackUrls().stream()
                .map(
                        text -> normalised(text)
                                .filter(url -> url.getRawQuery() == null)
                                .orElseThrow(
                                        () -> new StartupException(
                                                "Entry "
                                                        + (settings.callbackUrls()
                                                                        .indexOf(text)
                                                                + 1)
                                                        + " of TRAINDESIGN_CALLBACK_URLS is not a URL under which callbacks can lie.",
                                                "Give URLs such as https://planning.example/hooks, separated by commas, with no user, wildcard, query or fragment.")))
                .toList();
    }

    boolean anyAllowed() {
        return !allowed.isEmpty();
    }

    /**
     * The URL in normal form.
     *
     * @throws InvalidInputException unless a callback may go there
     */
    public URI checked(String text, Place place) {
        if (!anyAllowed()) {
            throw new InvalidInputException(
                    new Fault(
                            place,
                            text,
                            "This service sends no callbacks.",
                            "Leave it out and wait with waitSeconds, or ask the service's operator to set TRAINDESIGN_CALLBACK_URLS."));
        }
        URI url = normalised(text)
                .orElseThrow(
                        () -> new InvalidInputException(
                                new Fault(
                                        place,
                                        text,
                                        "This cannot be a callback's URL.",
                                        "Give an http or https URL of up to " + LONGEST
                                                + " characters, with no user or fragment, and no semicolon or escaped slash in its path.")));
        if (!allows(url)) {
            throw new InvalidInputException(
                    new Fault(
                            place,
                            text,
                            "Callbacks may not go to this URL.",
                            "Give one that lies under TRAINDESIGN_CALLBACK_URLS, or ask the service's operator to add it there."));
        }
        return url;
    }

    /** Whether a URL in normal form has a listed one's scheme, host and port, and its path or one below it. */
    boolean allows(URI url) {
        return allowed.stream().anyMatch(base -> folder(url).startsWith(folder(base)));
    }

    private static String folder(URI url) {
        String path = url.getRawPath();
        return url.getScheme() + "://" + url.getRawAuthority() + (path.endsWith("/") ? path : path + "/");
    }

    /** As RFC 3986, section 6.2, has it. Empty for what is no plain http or https URL. */
    private static Optional<URI> normalised(String text) {
        try {
            URI url = new URI(new URI(text).toASCIIString());
            String scheme = String.valueOf(url.getScheme()).toLowerCase(Locale.ROOT);
            Integer defaultPort = DEFAULT_PORTS.get(scheme);
            if (defaultPort == null
                    || url.getHost() == null
                    || url.getPort() > 0xFFFF
                    || url.getRawUserInfo() != null
                    || url.getRawFragment() != null) {
                return Optional.empty();
            }
            URI normal = new URI(scheme + "://" + url.getHost().toLowerCase(Locale.ROOT)
                            + (url.getPort() < 0 || url.getPort() == defaultPort ? "" : ":" + url.getPort())
                            + (url.getRawPath().isEmpty() ? "/" : unescaped(url.getRawPath()))
                            + (url.getRawQuery() == null ? "" : "?" + url.getRawQuery()))
                    .normalize();
            return normal.toString().length() > LONGEST
                            || UNSAFE_PATH.matcher(normal.getRawPath()).find()
                    ? Optional.empty()
                    : Optional.of(normal);
        } catch (URISyntaxException e) {
            return Optional.empty();
        }
    }

    /** Drops the escapes that are not needed, and puts the others in capitals. */
    private static String unescaped(String path) {
        return ESCAPE.matcher(path).replaceAll(escape -> {
            String character = Character.toString(Integer.parseInt(escape.group(1), 16));
            return UNRESERVED.matcher(character).matches()
                    ? character
                    : escape.group().toUpperCase(Locale.ROOT);
        });
    }
}
