package dev.traindesign.service.web;

import dev.traindesign.format.InputLimits;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.convert.ApplicationConversionService;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.MethodParameter;
import org.springframework.format.FormatterRegistry;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

@Configuration(proxyBeanMethods = false)
class WebConfiguration implements WebMvcConfigurer {
    private final UploadReader uploads;

    WebConfiguration(UploadReader uploads) {
        this.uploads = uploads;
    }

    @Bean
    static InputLimits inputLimits(LimitSettings settings) {
        return settings.toLimits();
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(new QueryCheck());
    }

    /** Reads choices in any case, as the JSON reader does. */
    @Override
    public void addFormatters(FormatterRegistry registry) {
        ApplicationConversionService.addApplicationConverters(registry);
    }

    @Override
    public void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {
        resolvers.add(new Argument<>(Paging.class, (request, parameter) -> Paging.of(request)));
        resolvers.add(new Argument<>(
                UploadParts.class,
                (request, parameter) -> uploads.readParts((HttpServletRequest) request.getNativeRequest())));
        resolvers.add(new Argument<>(
                Upload.class,
                (request, parameter) -> uploads.read(
                        (HttpServletRequest) request.getNativeRequest(),
                        parameter.getParameterAnnotation(Body.class))));
    }

    private record Argument<T>(Class<T> type, BiFunction<NativeWebRequest, MethodParameter, T> reader)
            implements HandlerMethodArgumentResolver {
        @Override
        public boolean supportsParameter(MethodParameter parameter) {
            return parameter.getParameterType() == type;
        }

        @Override
        public T resolveArgument(
                MethodParameter parameter,
                @Nullable ModelAndViewContainer container,
                NativeWebRequest request,
                @Nullable WebDataBinderFactory binders) {
            return reader.apply(request, parameter);
        }
    }
}
