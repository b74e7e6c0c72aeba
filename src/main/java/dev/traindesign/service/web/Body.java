package dev.traindesign.service.web;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Describes a route's {@link Upload} argument in the OpenAPI contract. */
@Target(ElementType.PARAMETER)
@Retention(RetentionPolicy.RUNTIME)
public @interface Body {
    /** The record that a JSON body is read as. */
    Class<?> json();

    /** Whether the body may also be a CSV file or a workbook. */
    boolean file() default false;

    /** Whether the body may hold a solution, whose details are not read and so count against no limit but their own. */
    boolean solution() default false;

    String description();

    /** JSON for Swagger UI to fill in. In it, {@code @example1.json} stands for that file of {@code examples/}. */
    String example() default "";
}
