package dev.traindesign.service.openapi;

import dev.traindesign.format.CostJson;
import dev.traindesign.model.internal.costs.CostComponent;
import dev.traindesign.model.internal.fields.Catalogue;
import dev.traindesign.model.internal.fields.Field;
import dev.traindesign.model.internal.fields.Fields;
import dev.traindesign.model.internal.fields.Kind;
import io.swagger.v3.core.converter.AnnotatedType;
import io.swagger.v3.core.converter.ModelConverter;
import io.swagger.v3.core.converter.ModelConverterContext;
import io.swagger.v3.core.util.Json;
import io.swagger.v3.oas.models.media.ArraySchema;
import io.swagger.v3.oas.models.media.BooleanSchema;
import io.swagger.v3.oas.models.media.IntegerSchema;
import io.swagger.v3.oas.models.media.NumberSchema;
import io.swagger.v3.oas.models.media.ObjectSchema;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.media.StringSchema;
import java.math.BigDecimal;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Describes instances, plans and costs in the contract, from their catalogues. */
@Component
class CatalogueSchemas implements ModelConverter {

    @Override
    public @Nullable Schema<?> resolve(
            AnnotatedType type, ModelConverterContext context, Iterator<ModelConverter> others) {
        Class<?> raw = Json.mapper().constructType(type.getType()).getRawClass();
        Fields<?> fields = Catalogue.of(raw);
        if (fields == null && raw != CostJson.class) {
            return others.hasNext() ? others.next().resolve(type, context, others) : null;
        }
        Schema<?> schema = fields == null ? cost() : record(fields, context);
        context.defineModel(schema.getName(), schema);
        return type.isResolveAsRef() ? reference(schema) : schema;
    }

    private static Schema<?> reference(Schema<?> schema) {
        return new Schema<>().$ref(schema.getName());
    }

    private static Schema<?> cost() {
        Schema<?> cost = new ObjectSchema().name("Cost").description("A plan's cost, in the instance's money.");
        add(cost, "total", new NumberSchema().description("The sum of the components (money)."), true);
        for (CostComponent component : CostComponent.values()) {
            add(
                    cost,
                    component.key(),
                    new NumberSchema().description(component.description() + " (money)."),
                    component.isInEveryCost());
        }
        return cost;
    }

    private static Schema<?> record(Fields<?> fields, ModelConverterContext context) {
        Schema<?> record = new ObjectSchema().name(fields.name()).description(fields.description());
        for (Field<?, ?> field : fields.list()) {
            Schema<?> value = value(field.kind(), context).description(field.description());
            if (field.example() != null) {
                value.setExample(field.example());
            }
            add(record, field.name(), value, field.isRequired());
        }
        return record;
    }

    private static void add(Schema<?> record, String name, Schema<?> value, boolean required) {
        record.addProperty(name, value);
        if (required) {
            record.addRequiredItem(name);
        }
    }

    /** Defaults are told in words only: a generated client would send them as if they had been given. */
    private static Schema<?> value(Kind<?> kind, ModelConverterContext context) {
        if (kind instanceof Fields<?> fields) {
            Schema<?> nested = record(fields, context);
            context.defineModel(nested.getName(), nested);
            return reference(nested);
        } else if (kind instanceof Kind.ListOf<?> list) {
            return new ArraySchema().items(value(list.item(), context));
        } else if (kind instanceof Kind.Choice<?> choice) {
            return new StringSchema()._enum(choice.names());
        } else if (kind instanceof Kind.Count count && !count.equals(Kind.WHOLE)) {
            return new IntegerSchema()
                    .minimum(BigDecimal.valueOf(count.least()))
                    .maximum(BigDecimal.valueOf(count.most()));
        } else if (kind instanceof Kind.Figure figure) {
            return new NumberSchema().minimum(BigDecimal.ZERO).exclusiveMinimum(figure.ifZero() == null ? null : true);
        } else if (kind instanceof Kind.Coordinate) {
            return new NumberSchema();
        }
        return kind.type() == Integer.class
                ? new IntegerSchema()
                : kind instanceof Kind.Flag ? new BooleanSchema() : new StringSchema();
    }
}
