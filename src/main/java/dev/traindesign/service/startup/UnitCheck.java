package dev.traindesign.service.startup;

import dev.traindesign.model.Fault;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationPropertiesBindHandlerAdvisor;
import org.springframework.boot.context.properties.bind.AbstractBindHandler;
import org.springframework.boot.context.properties.bind.BindContext;
import org.springframework.boot.context.properties.bind.BindHandler;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.boot.convert.DurationUnit;
import org.springframework.stereotype.Component;
import org.springframework.util.unit.DataSize;

/**
 * Refuses a duration or a size among our settings that could be meant otherwise than Spring reads it: to Spring, 6M is
 * six minutes, and a size of 40 is 40 bytes.
 */
@Component
class UnitCheck implements ConfigurationPropertiesBindHandlerAdvisor {

    private static final String DURATION =
            "0|\\d{1,9}(?i:ns|us|ms|s|h|d)|(?i:P(?=.)(\\d{1,9}D)?(T(\\d{1,9}[HM]|\\d{1,9}(\\.\\d+)?S)+)?)";
    private static final String MINUTES = "\\d{1,9}m";
    private static final String SIZE = "\\d{1,12}[KMGT]?B";

    @Override
    public BindHandler apply(BindHandler parent) {
        return new AbstractBindHandler(parent) {
            @Override
            public <T> @Nullable Bindable<T> onStart(
                    ConfigurationPropertyName name, Bindable<T> target, BindContext context) {
                if (name.toString().startsWith("traindesign.")) {
                    String text = context.getBinder()
                            .bind(name, Bindable.of(String.class), BindHandler.DEFAULT)
                            .orElse("");
                    if (text != null && !text.isEmpty()) {
                        check(name, text, target);
                    }
                }
                return super.onStart(name, target, context);
            }
        };
    }

    private static void check(ConfigurationPropertyName name, String text, Bindable<?> target) {
        String is = name.toString().toUpperCase(Locale.ROOT).replaceAll("[.-]", "_") + " is \"" + Fault.printable(text)
                + "\", which ";
        Class<?> type = target.getType().toClass();
        if (type == DataSize.class && !text.matches(SIZE)) {
            throw new StartupException(
                    is + "is not a size with a unit.", "Write a whole number and B, KB, MB or GB, such as 40MB.");
        }
        // Where a setting is counted in days, an m may well be meant as months.
        DurationUnit unit = target.getAnnotation(DurationUnit.class);
        boolean inDays = unit != null && unit.value() == ChronoUnit.DAYS;
        if (type == Duration.class && !text.matches(DURATION) && (inDays || !text.matches(MINUTES))) {
            throw new StartupException(
                    is
                            + (text.matches("(?i)P?\\d+M")
                                    ? "could mean minutes or months."
                                    : "is not a duration with a known unit."),
                    "Write a whole number and ms, s, h or d, such as 90s, 12h or 180d; or ISO 8601, such as PT6M for six minutes. Give months and years in days.");
        }
    }
}
