package dev.traindesign.service.web;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.springframework.data.domain.Page;

@Schema(description = "One page of a list.")
public record PageOf<T>(
        @Schema(description = "The items on this page.", requiredMode = REQUIRED)
        List<T> items,

        @Schema(description = "The number of this page, from 0.", requiredMode = REQUIRED)
        int page,

        @Schema(description = "The number of items on a full page.", requiredMode = REQUIRED)
        int size,

        @Schema(description = "The number of items on all pages.", requiredMode = REQUIRED)
        long totalItems,

        @Schema(description = "The number of pages.", requiredMode = REQUIRED)
        long totalPages) {

    public static <T> PageOf<T> of(Page<T> page) {
        return of(page.getContent(), new Paging(page.getNumber(), page.getSize()), page.getTotalElements());
    }

    public static <T> PageOf<T> of(List<T> items, Paging paging, long totalItems) {
        return new PageOf<>(
                items, paging.page(), paging.size(), totalItems, (totalItems + paging.size() - 1) / paging.size());
    }
}
