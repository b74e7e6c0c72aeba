package dev.traindesign.service.openapi;

import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.SpecVersion;
import io.swagger.v3.oas.models.media.Schema;
import org.springdoc.core.utils.SpringDocAnnotationsUtils;

/** Schemas of the records that no route's signature mentions. */
final class Schemas {
    private Schemas() {}

    /** Adds the record's schema to the components, with those it uses, and refers to it. */
    static Schema<?> reference(Class<?> type, Components components) {
        return SpringDocAnnotationsUtils.resolveSchemaFromType(type, components, null, null, SpecVersion.V30);
    }
}
