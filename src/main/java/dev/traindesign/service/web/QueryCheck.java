package dev.traindesign.service.web;

import dev.traindesign.format.KnownNames;
import dev.traindesign.model.Fault;
import dev.traindesign.model.Faults;
import dev.traindesign.model.Ids;
import dev.traindesign.model.Place;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerInterceptor;

/** Refuses query parameters that a route does not declare, that are repeated, or that hold control characters. */
final class QueryCheck implements HandlerInterceptor {
    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        if (request.getQueryString() != null
                && handler instanceof HandlerMethod route
                && route.getBeanType().getPackageName().startsWith("dev.traindesign.")) {
            check(request.getParameterMap(), route);
        }
        return true;
    }

    private static void check(Map<String, String[]> query, HandlerMethod route) {
        Map<String, Boolean> repeatable = declared(route);
        boolean routeChecksNames = Stream.of(route.getMethodParameters()).anyMatch(QueryCheck::takesWholeQuery);
        Faults faults = new Faults();
        query.forEach((name, values) -> {
            Place place = Place.ofParameter(Fault.printable(name));
            String value = String.join(", ", values);
            if (!value.codePoints().allMatch(Ids::isPrintable)) {
                faults.error(new Fault(place, value, "The value holds a control character.", "Remove it."));
            } else if (!routeChecksNames && !repeatable.containsKey(name)) {
                faults.error(new Fault(
                        place, value, "There is no such parameter.", KnownNames.remedy(name, repeatable.keySet())));
            } else if (!routeChecksNames && values.length > 1 && !repeatable.getOrDefault(name, false)) {
                faults.error(new Fault(place, value, "The parameter is given more than once.", "Give it once."));
            }
        });
        faults.throwIfAny();
    }

    private static boolean takesWholeQuery(MethodParameter argument) {
        return argument.hasParameterAnnotation(RequestParam.class)
                && Map.class.isAssignableFrom(argument.getParameterType());
    }

    /** The route's parameters, each with whether it may be repeated. */
    private static Map<String, Boolean> declared(HandlerMethod route) {
        Map<String, Boolean> names = new LinkedHashMap<>();
        for (MethodParameter argument : route.getMethodParameters()) {
            RequestParam declared = argument.getParameterAnnotation(RequestParam.class);
            if (declared != null) {
                names.put(
                        declared.name().isEmpty() ? argument.getParameter().getName() : declared.name(),
                        isList(argument));
            } else if (argument.getParameterType() == Paging.class) {
                names.put(Paging.PAGE, false);
                names.put(Paging.SIZE, false);
            }
        }
        return names;
    }

    private static boolean isList(MethodParameter argument) {
        return Collection.class.isAssignableFrom(argument.getParameterType());
    }

    static Fault wrongType(String name, String value, MethodParameter argument) {
        Class<?> type = isList(argument)
                ? ResolvableType.forMethodParameter(argument)
                        .asCollection()
                        .getGeneric()
                        .toClass()
                : argument.getParameterType();
        Place place = Place.ofParameter(name);
        if (type.isEnum()) {
            List<String> choices =
                    Stream.of(type.getEnumConstants()).map(String::valueOf).toList();
            return new Fault(place, value, "There is no such choice.", KnownNames.remedy(value, choices));
        }
        String expected = switch (type.getSimpleName()) {
            case "UUID" -> "a UUID";
            case "boolean", "Boolean" -> "true or false";
            case "int", "Integer", "long", "Long" -> "a whole number within range";
            default -> "a number";
        };
        return new Fault(place, value, "This is not " + expected + ".", "Give " + expected + ".");
    }
}
