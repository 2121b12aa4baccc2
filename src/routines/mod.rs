//! The historical routines: each a choice of machine, reduction and table.

pub mod balgol;
pub mod clevite;
