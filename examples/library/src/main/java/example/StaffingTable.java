package example;

import java.util.Locale;
import java.util.stream.IntStream;
import org.cirstaff.staffing.Method;
import org.cirstaff.staffing.Rates;
import org.cirstaff.staffing.Staffing;
import org.cirstaff.staffing.StaffingLevel;
import org.cirstaff.staffing.Targets;

/** Prints the servers that keep the delay probability to 0.3 at 100 erlangs, as the volatility rises to 2. */
public final class StaffingTable {
    private StaffingTable() {}

    /** The one optional argument is the number of rows. Each has its own sigma, and so its own curve to solve. */
    public static void main(String[] args) {
        int rows = args.length == 0 ? 10 : Integer.parseInt(args[0]);
        Staffing staffing = Staffing.create();
        System.out.println("sigma,c,servers");
        IntStream.rangeClosed(1, rows)
                .parallel()
                .mapToObj(i -> row(staffing, Rates.of(1, 1, 2.0 * i / rows)))
                .forEachOrdered(System.out::println);
    }

    private static String row(Staffing staffing, Rates rates) {
        StaffingLevel level = staffing.level(100, rates, Targets.delay(0.3), Method.PDE);
        return String.format(Locale.ROOT, "%.4f,%.4f,%d", rates.sigma(), level.c().value(), level.servers());
    }
}
