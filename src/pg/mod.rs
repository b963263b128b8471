//! The PostgreSQL extension: the type, its SQL functions, its indexes and its planner hooks. The arithmetic
//! and the key format are in the core, outside this folder.
//!
//! `sql/install/` declares every SQL object. Each folder imports only those after it in this list:
//! `functions`, `planner`, `index`, `datum`, `boundary`. The first has no `unsafe` code.

#[allow(unsafe_code)]
mod boundary;
#[allow(unsafe_code)]
mod datum;
mod functions;
#[allow(unsafe_code)]
mod hooks;
#[allow(unsafe_code)]
mod index;
#[allow(unsafe_code)]
mod init;
#[allow(unsafe_code)]
mod pg_upgrade;
#[allow(unsafe_code)]
mod planner;

use pgrx::extension_sql_file;

pgrx::pg_module_magic!();

extension_sql_file!("../../sql/install/schema.sql", bootstrap);
extension_sql_file!("../../sql/install/type.sql", requires = ["schema"]);
extension_sql_file!("../../sql/install/casts.sql", requires = ["type"]);
extension_sql_file!("../../sql/install/comparison.sql", requires = ["casts"]);
extension_sql_file!("../../sql/install/keys.sql", requires = ["comparison"]);
extension_sql_file!("../../sql/install/arithmetic.sql", requires = ["keys"]);
extension_sql_file!("../../sql/install/bits.sql", requires = ["arithmetic"]);
extension_sql_file!("../../sql/install/aggregates.sql", requires = ["bits"]);
extension_sql_file!("../../sql/install/conversions.sql", requires = ["aggregates"]);
extension_sql_file!("../../sql/install/theory.sql", requires = ["conversions"]);
extension_sql_file!("../../sql/install/unordered.sql", requires = ["theory"]);
extension_sql_file!("../../sql/install/indexes.sql", requires = ["unordered"]);
extension_sql_file!("../../sql/install/math.sql", requires = ["indexes"]);
extension_sql_file!("../../sql/install/statistics.sql", requires = ["math"]);
extension_sql_file!("../../sql/install/operands.sql", requires = ["statistics"]);
extension_sql_file!("../../sql/install/bounds.sql", requires = ["operands"]);
extension_sql_file!("../../sql/install/mixed.sql", requires = ["bounds"]);
extension_sql_file!("../../sql/install/stored.sql", requires = ["mixed"]);
extension_sql_file!("../../sql/install/gist_gin.sql", requires = ["stored"]);
extension_sql_file!("../../sql/install/brin.sql", requires = ["gist_gin"]);
extension_sql_file!("../../sql/install/ranges.sql", requires = ["brin"]);
extension_sql_file!("../../sql/install/forms.sql", requires = ["ranges"]);
extension_sql_file!("../../sql/install/planner.sql", requires = ["forms"]);
