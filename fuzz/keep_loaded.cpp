/// Keeps the display's libraries loaded. Once unloaded, what their own globals point to would be reported as leaked.
extern "C" int dlclose(void* /*library*/) { return 0; }
