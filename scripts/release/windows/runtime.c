// What Rust's MSVC targets take from Visual C++'s static library and MinGW's lacks.

// A panic's type descriptor points at this vtable, and nothing calls through it.
const void *const type_info_vtable __asm__("??_7type_info@@6B@") = 0;

// Code with floating point refers to this marker, and never reads it.
const int _fltused = 0;
