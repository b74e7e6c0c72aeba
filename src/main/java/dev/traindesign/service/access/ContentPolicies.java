package dev.traindesign.service.access;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.security.web.header.HeaderWriter;

/** The Content-Security-Policy: nothing inline, and nothing from elsewhere. */
final class ContentPolicies implements HeaderWriter {
    private static final String COMMON = "default-src 'none'; script-src 'self'; connect-src 'self'; font-src 'self'; "
            + "img-src 'self' data: blob:; base-uri 'none'; form-action 'self'; frame-ancestors 'none'; ";

    private static final String PAGE = COMMON + "style-src 'self'";

    /** Swagger UI sets styles inline. */
    private static final String SWAGGER_UI = COMMON + "style-src 'self' 'unsafe-inline'";

    @Override
    public void writeHeaders(HttpServletRequest request, HttpServletResponse response) {
        boolean swagger = request.getRequestURI().startsWith(request.getContextPath() + "/swagger-ui/");
        response.setHeader("Content-Security-Policy", swagger ? SWAGGER_UI : PAGE);
    }
}
