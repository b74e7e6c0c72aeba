package dev.traindesign.service.web;

import dev.traindesign.model.Instance;
import dev.traindesign.model.internal.costs.CostComponent;
import dev.traindesign.model.internal.fields.Field;
import dev.traindesign.model.internal.fields.InstanceFields;
import dev.traindesign.model.internal.fields.Kind;
import dev.traindesign.model.internal.fields.Measure;
import io.swagger.v3.oas.annotations.Hidden;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** Tells the page which fields and costs there are. It is one of the page's files, and no part of the API. */
@Hidden
@RestController
class PageCatalogue {

    record CatalogueJson(Map<String, PartJson> parts, List<CostComponentJson> costs) {}

    record PartJson(boolean table, List<ColumnJson> fields) {}

    /** @param kind of its value, or of its items if it is a list */
    record ColumnJson(
            String name,
            String kind,
            boolean list,
            Measure measure,
            boolean key,
            boolean timed,
            @Nullable Object absent) {}

    /** @param pricePart the part of the instance that holds its price */
    record CostComponentJson(String name, String label, String unit, String pricePart, String price) {}

    @GetMapping("/assets/catalogue.json")
    CatalogueJson catalogue() {
        Map<String, PartJson> parts = new LinkedHashMap<>();
        for (Field<Instance, ?> part : InstanceFields.ALL.list()) {
            parts.put(
                    part.name(),
                    new PartJson(
                            part.isTable(),
                            part.nested().stream().map(PageCatalogue::field).toList()));
        }
        return new CatalogueJson(
                parts,
                Arrays.stream(CostComponent.values()).map(PageCatalogue::cost).toList());
    }

    private static ColumnJson field(Field<?, ?> field) {
        Kind<?> content = field.content();
        return new ColumnJson(
                field.name(),
                content.getClass().getSimpleName(),
                field.kind() instanceof Kind.ListOf<?>,
                Kind.measure(content),
                field.isKey(),
                field.scope() == Field.Scope.TIMED,
                field.defaultValue());
    }

    private static CostComponentJson cost(CostComponent component) {
        return new CostComponentJson(
                component.key(),
                component.label(),
                component.shortUnit(),
                InstanceFields.partOf(component.price()).name(),
                component.price().name());
    }
}
