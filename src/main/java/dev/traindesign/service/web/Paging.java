package dev.traindesign.service.web;

import dev.traindesign.model.Fault;
import dev.traindesign.model.Faults;
import dev.traindesign.model.Place;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.Sort;
import org.springframework.web.context.request.WebRequest;

/** The page of a list that a request asks for. A route takes it as an argument. */
public record Paging(int page, int size) {
    public static final String PAGE = "page";
    public static final String SIZE = "size";
    public static final int DEFAULT_SIZE = 50;
    public static final int LARGEST_SIZE = 200;
    /** Keeps the offset within an int, as JPA needs. */
    public static final int LAST_PAGE = 10_000_000;

    static Paging of(WebRequest request) {
        Faults faults = new Faults();
        Paging paging = new Paging(
                read(request, PAGE, 0, 0, LAST_PAGE, faults),
                read(request, SIZE, DEFAULT_SIZE, 1, LARGEST_SIZE, faults));
        faults.throwIfAny();
        return paging;
    }

    private static int read(WebRequest request, String name, int absent, int least, int most, Faults faults) {
        String text = request.getParameter(name);
        if (text == null || text.isEmpty()) {
            return absent;
        }
        int value = text.matches("\\d{1,9}") ? Integer.parseInt(text) : -1;
        if (value < least || value > most) {
            faults.error(new Fault(
                    Place.ofParameter(name),
                    text,
                    "This cannot be the " + name + ".",
                    "Give a whole number from " + least + " to " + most + "."));
        }
        return value;
    }

    public PageRequest request(Sort sort) {
        return PageRequest.of(page, size, sort);
    }

    public int offset() {
        return page * size;
    }
}
