package dev.traindesign.service.access;

import dev.traindesign.model.Fault;
import dev.traindesign.service.web.ProblemJson;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.http.HttpHeaders;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Keeps other sites' pages from using the service through a visitor's browser: directly, which shows in Origin, or by
 * pointing a name of theirs at loopback, which shows in Host.
 */
final class OtherSitesFilter extends OncePerRequestFilter {
    private static final Pattern LOOPBACK = Pattern.compile("localhost|127(\\.\\d{1,3}){3}|\\[(::1|(0:){7}1)]");
    private static final Pattern ORIGIN = Pattern.compile("https?://((.+?)(:\\d+)?)");
    private static final String REMEDY =
            " If a proxy offers the service under that name, add it to TRAINDESIGN_ALLOWED_HOSTS.";

    private final boolean onLoopback;
    private final List<String> allowedHosts;

    OtherSitesFilter(boolean onLoopback, List<String> allowedHosts) {
        this.onLoopback = onLoopback;
        this.allowedHosts = allowedHosts;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        String host = request.getServerName().toLowerCase(Locale.ROOT);
        String origin = request.getHeader(HttpHeaders.ORIGIN);
        if (!isOwnHost(host)) {
            ProblemJson.of(
                            403,
                            "The service does not answer to the host \"" + Fault.printable(host) + "\"." + REMEDY,
                            request)
                    .send(response);
        } else if (origin != null && !isOwnOrigin(origin, request)) {
            ProblemJson.of(
                            403,
                            "Pages of \"" + Fault.printable(origin) + "\" may not call the service." + REMEDY,
                            request)
                    .send(response);
        } else {
            chain.doFilter(request, response);
        }
    }

    /** On a network the service cannot know its names, unless they are listed. */
    private boolean isOwnHost(String host) {
        return !onLoopback || LOOPBACK.matcher(host).matches() || allowedHosts.contains(host);
    }

    private boolean isOwnOrigin(String origin, HttpServletRequest request) {
        Matcher parts = ORIGIN.matcher(origin.toLowerCase(Locale.ROOT));
        return parts.matches()
                && (parts.group(1).equalsIgnoreCase(request.getHeader(HttpHeaders.HOST))
                        || allowedHosts.contains(parts.group(2)));
    }
}
