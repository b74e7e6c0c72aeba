package dev.traindesign.format.internal.readers;

import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import org.apache.poi.hssf.usermodel.HSSFEvaluationWorkbook;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.formula.FormulaParser;
import org.apache.poi.ss.formula.FormulaParsingWorkbook;
import org.apache.poi.ss.formula.FormulaType;
import org.apache.poi.ss.formula.ptg.AbstractFunctionPtg;
import org.apache.poi.ss.formula.ptg.AreaPtgBase;
import org.apache.poi.ss.formula.ptg.ConcatPtg;
import org.apache.poi.ss.formula.ptg.ControlPtg;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.formula.ptg.Pxg3D;
import org.apache.poi.ss.formula.ptg.RefPtgBase;
import org.apache.poi.ss.formula.ptg.ScalarConstantPtg;
import org.apache.poi.ss.formula.ptg.ValueOperatorPtg;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.CellValue;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFEvaluationWorkbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;

/**
 * Calculates formulas that were saved without their results, as scripts save them. That takes the whole workbook in
 * memory and runs what a stranger wrote, so it is done only for a small workbook whose formulas are all simple.
 */
final class Formulas {
    private static final long LARGEST_WORKBOOK = 2 << 20;
    private static final long MOST_CELLS_READ = 1_000_000;
    private static final Set<String> FUNCTIONS = Set.of(
            "ABS",
            "AND",
            "AVERAGE",
            "CEILING",
            "FLOOR",
            "IF",
            "INDEX",
            "INT",
            "MAX",
            "MIN",
            "MOD",
            "NOT",
            "OR",
            "PRODUCT",
            "ROUND",
            "ROUNDDOWN",
            "ROUNDUP",
            "SQRT",
            "SUM",
            "VLOOKUP");

    /** Opens the whole workbook. */
    interface Source {
        Workbook open() throws IOException;
    }

    private final Source source;
    private boolean tried;
    private @Nullable Workbook workbook;
    private @Nullable FormulaEvaluator evaluator;
    private long cellsRead;

    Formulas(Source source, long inflatedBytes) {
        this.source = source;
        this.tried = inflatedBytes > LARGEST_WORKBOOK;
    }

    /** The result of the formula in a row counted from 1, or nothing if it cannot be calculated here. */
    Optional<InputCell> result(String sheet, int row, int column, CellFormat format) {
        try {
            if (!tried) {
                tried = true;
                load();
            }
            if (workbook == null || evaluator == null) {
                return Optional.empty();
            }
            CellValue value =
                    evaluator.evaluate(workbook.getSheet(sheet).getRow(row - 1).getCell(column));
            return Optional.of(
                    switch (value.getCellType()) {
                        case NUMERIC -> InputCell.number(column, value.getNumberValue(), format);
                        case STRING -> new InputCell(column, InputCell.Kind.TEXT, value.getStringValue());
                        case BOOLEAN -> new InputCell(column, InputCell.Kind.TEXT, value.formatAsString());
                        default -> new InputCell(column, InputCell.Kind.ERROR, value.formatAsString());
                    });
        } catch (IOException | RuntimeException | StackOverflowError e) {
            // The reader then asks for the workbook to be saved by a spreadsheet program.
            evaluator = null;
            return Optional.empty();
        }
    }

    private void load() throws IOException {
        Workbook loaded = source.open();
        FormulaParsingWorkbook parsing = loaded instanceof XSSFWorkbook xlsx
                ? XSSFEvaluationWorkbook.create(xlsx)
                : HSSFEvaluationWorkbook.create((HSSFWorkbook) loaded);
        for (Sheet sheet : loaded) {
            for (Row row : sheet) {
                for (Cell cell : row) {
                    if (cell.getCellType() == CellType.FORMULA
                            && !isSimple(cell, parsing, loaded.getSheetIndex(sheet))) {
                        return;
                    }
                }
            }
        }
        workbook = loaded;
        evaluator = loaded.getCreationHelper().createFormulaEvaluator();
    }

    private boolean isSimple(Cell cell, FormulaParsingWorkbook parsing, int sheet) {
        return !cell.isPartOfArrayFormulaGroup()
                && Arrays.stream(FormulaParser.parse(cell.getCellFormula(), parsing, FormulaType.CELL, sheet))
                        .allMatch(this::isSimple);
    }

    /** Joining texts is left out, since a few dozen cells that each double the last would fill any memory. */
    private boolean isSimple(Ptg token) {
        cellsRead += token instanceof AreaPtgBase area
                ? (area.getLastRow() - area.getFirstRow() + 1L) * (area.getLastColumn() - area.getFirstColumn() + 1L)
                : 1;
        if (cellsRead > MOST_CELLS_READ || (token instanceof Pxg3D across && across.getLastSheetName() != null)) {
            return false;
        }
        return token instanceof AbstractFunctionPtg function
                ? FUNCTIONS.contains(function.getName())
                : token instanceof ScalarConstantPtg
                        || token instanceof RefPtgBase
                        || token instanceof AreaPtgBase
                        || token instanceof ControlPtg
                        || (token instanceof ValueOperatorPtg && !(token instanceof ConcatPtg));
    }
}
