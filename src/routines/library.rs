//! Each machine's library as a table, to choose a routine at run time.
//!
//! ```
//! use datatron::{Word, balgol};
//!
//! let entry = balgol::LIBRARY.find("ARCTAN").unwrap();
//! assert_eq!(entry.run(&[Word::lit("05110000000")])?.to_string(), "05078539820");
//! # Ok::<(), datatron::RoutineError>(())
//! ```

use core::fmt;

use super::error::RoutineError;
pub use super::name::Name;
#[cfg(feature = "trace")]
use crate::registers::Watcher;
use crate::sine::Unit;
use crate::words::Word;
use crate::words::machine::Machine;

/// The routines of one machine: [`balgol::LIBRARY`](crate::balgol::LIBRARY) or
/// [`clevite::LIBRARY`](crate::clevite::LIBRARY).
///
/// ```
/// assert_eq!(datatron::clevite::LIBRARY.entries().len(), 8);
/// ```
#[derive(Debug)]
pub struct Library {
    pub(super) entries: &'static [Entry],
    /// Whether this is the 220's library, and not the 205's.
    #[cfg_attr(
        not(feature = "formula"),
        expect(dead_code, reason = "only a formula has operators")
    )]
    pub(crate) is_balgol: bool,
}

impl Library {
    /// The unit of its angles.
    ///
    /// ```
    /// assert_eq!(datatron::clevite::LIBRARY.unit(), datatron::Unit::Degrees);
    /// ```
    pub const fn unit(&self) -> Unit {
        self.entries[0].unit
    }

    /// Every routine, the sine and the cosine first.
    ///
    /// ```
    /// assert_eq!(datatron::balgol::LIBRARY.entries()[1].name().to_string(), "cos");
    /// ```
    pub const fn entries(&self) -> &'static [Entry] {
        self.entries
    }

    /// The routine with this name in the crate, in the original or in its vector file, in any case.
    ///
    /// ```
    /// use datatron::{balgol, library::Name};
    /// assert_eq!(balgol::LIBRARY.find("flfl").unwrap().name(), Name::Powf);
    /// ```
    pub fn find(&self, name: &str) -> Option<&'static Entry> {
        self.entries.iter().find(|entry| {
            [entry.name.as_str(), entry.original].iter().any(|own| own.eq_ignore_ascii_case(name))
        })
    }
}

/// How a routine reads or writes a word.
///
/// ```
/// use datatron::{balgol, library::Kind};
/// assert_eq!(balgol::LIBRARY.find("fix").unwrap().result(), Kind::Integer);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// As a float of its machine.
    Float,
    /// As a whole number: a `Bcd10<0>`.
    Integer,
}

type Outcome = Result<Word, RoutineError>;

/// One routine of a [`Library`].
///
/// ```
/// let root = datatron::clevite::LIBRARY.find("sqrt").unwrap();
/// assert!(root.run(&["15110000000".parse()?]).is_err());
/// # Ok::<(), datatron::ParseError>(())
/// ```
pub struct Entry {
    pub(super) name: Name,
    pub(super) original: &'static str,
    pub(crate) unit: Unit,
    pub(super) arguments: &'static [Kind],
    pub(super) result: Kind,
    pub(super) run: fn(&[Word]) -> Outcome,
    #[cfg(feature = "trace")]
    pub(crate) watch: fn(&[Word], &mut Watcher<'_>) -> Outcome,
}

impl Entry {
    /// The function.
    ///
    /// ```
    /// assert_eq!(datatron::balgol::LIBRARY.find("LOG").unwrap().name().to_string(), "ln");
    /// ```
    pub const fn name(&self) -> Name {
        self.name
    }

    /// What the original called it.
    ///
    /// ```
    /// assert_eq!(datatron::balgol::LIBRARY.find("asin").unwrap().original_name(), "ARCSIN");
    /// ```
    pub const fn original_name(&self) -> &'static str {
        self.original
    }

    /// What it takes: one word or two.
    ///
    /// ```
    /// use datatron::{balgol, library::Kind};
    /// assert_eq!(balgol::LIBRARY.find("powi").unwrap().arguments(), [Kind::Float, Kind::Integer]);
    /// ```
    pub const fn arguments(&self) -> &'static [Kind] {
        self.arguments
    }

    /// What it gives.
    ///
    /// ```
    /// use datatron::{balgol, library::Kind};
    /// assert_eq!(balgol::LIBRARY.find("float").unwrap().result(), Kind::Float);
    /// ```
    pub const fn result(&self) -> Kind {
        self.result
    }

    /// Runs the routine on words. Where the original's result is not known, the error is `NotEstablished`. That
    /// holds even where the library's function of this name, such as `balgol::atan`, gives a result.
    ///
    /// # Errors
    /// Where the routine fails.
    ///
    /// # Panics
    /// Unless there are as many words as [`arguments`](Self::arguments).
    ///
    /// ```
    /// let power = datatron::balgol::LIBRARY.find("powi").unwrap();
    /// let eight = power.run(&["05120000000".parse()?, "00000000003".parse()?])?;
    /// assert_eq!(eight.to_string(), "05180000000");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    #[track_caller]
    pub fn run(&self, arguments: &[Word]) -> Result<Word, RoutineError> {
        self.check_count(arguments);
        (self.run)(arguments)
    }

    #[inline]
    #[track_caller]
    pub(crate) fn check_count(&self, arguments: &[Word]) {
        let (wanted, given) = (self.arguments.len(), arguments.len());
        assert!(
            wanted == given,
            "the count of arguments to {} is {wanted}, not {given}",
            self.name
        );
    }
}

impl fmt::Debug for Entry {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Entry").field("original", &self.original).finish_non_exhaustive()
    }
}

pub(super) const fn is_balgol<M: Machine>() -> bool {
    M::HAS_BALGOL
}

/// A library of routines that are written against the registers.
macro_rules! library {
    ($Machine:ty, $unit:expr; $($name:ident, $original:literal: $steps:path, ($($kind:ident $index:literal),*) -> $result:ident;)*) => {
        Library {
            is_balgol: is_balgol::<$Machine>(),
            entries: &[$(Entry {
                name: Name::$name,
                original: $original,

                unit: $unit,
                arguments: &[$(Kind::$kind),*],
                result: Kind::$result,
                run: |words| Ok($steps(&mut Registers::new(&mut ()), $($kind::from_word(words[$index])),*)?.to_word()),
                #[cfg(feature = "trace")]
                watch: |words, watcher| Ok($steps(&mut Registers::new(watcher), $($kind::from_word(words[$index])),*)?.to_word()),
            }),*],
        }
    };
}
pub(super) use library;
