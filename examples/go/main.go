// Go's big.Int, to and from lexint, with pgx 4. It connects through the PG* variables.
package main

import (
	"context"
	"fmt"
	"log"
	"math/big"

	"github.com/jackc/pgtype"
	"github.com/jackc/pgx/v4"
)

func check(err error) {
	if err != nil {
		log.Fatal(err)
	}
}

func main() {
	ctx := context.Background()
	conn, err := pgx.Connect(ctx, "")
	check(err)
	defer conn.Close(ctx)
	_, err = conn.Exec(ctx, "CREATE TEMP TABLE amounts (n lexint)")
	check(err)

	// Send a value as its digits.
	for _, n := range []*big.Int{new(big.Int).Lsh(big.NewInt(1), 256), big.NewInt(-5)} {
		_, err = conn.Exec(ctx, "INSERT INTO amounts VALUES ($1)", n.String())
		check(err)
	}

	// A pgtype.Numeric travels in numeric's binary format, so its parameter needs a cast.
	amount := pgtype.Numeric{Int: big.NewInt(1<<53 + 1), Status: pgtype.Present}
	_, err = conn.Exec(ctx, "INSERT INTO amounts VALUES ($1::numeric)", amount)
	check(err)

	rows, err := conn.Query(ctx, "SELECT n FROM amounts ORDER BY n")
	check(err)
	for rows.Next() {
		var digits string
		check(rows.Scan(&digits))
		n, _ := new(big.Int).SetString(digits, 10)
		fmt.Printf("%T %d\n", n, n)
	}
	check(rows.Err())
}
