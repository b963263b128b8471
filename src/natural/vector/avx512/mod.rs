//! The loops for AVX-512 IFMA. The tests also compile them for a stand-in, in `tests/emulated`.

mod decimal;
mod digits;
mod garner;
mod montgomery;
mod words;

pulp::simd_type! {
    pub(crate) struct Unit {
        bmi2: "bmi2",
        base: "avx512f",
        bytes: "avx512bw",
        quad: "avx512dq",
        narrow: "avx512vl",
        ifma: "avx512ifma",
    }
}
