import java.math.BigInteger;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;

/**
 * Java's BigInteger, to and from lexint, with the JDBC driver.
 *
 * <pre>java -cp postgresql.jar Amounts.java 'jdbc:postgresql://localhost/postgres?user=postgres'</pre>
 */
public final class Amounts {
    private Amounts() {}

    public static void main(String[] arguments) throws SQLException {
        List<BigInteger> amounts =
                List.of(BigInteger.TWO.pow(256), BigInteger.valueOf(-5), new BigInteger("9007199254740993"));

        try (Connection connection = DriverManager.getConnection(arguments[0]);
                Statement statement = connection.createStatement()) {
            statement.execute("CREATE TEMP TABLE amounts (n lexint)");

            try (PreparedStatement insert = connection.prepareStatement("INSERT INTO amounts VALUES (?)")) {
                for (BigInteger n : amounts) {
                    insert.setObject(1, n);
                    insert.addBatch();
                }
                insert.executeBatch();
            }

            try (ResultSet rows = statement.executeQuery("SELECT n FROM amounts ORDER BY n")) {
                while (rows.next()) {
                    BigInteger n = rows.getBigDecimal("n").toBigIntegerExact();
                    System.out.println("BigInteger " + n);
                }
            }
        }
    }
}
