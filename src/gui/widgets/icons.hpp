#pragma once

/// Characters of the Font Awesome icon font.
namespace bowline::icon {

constexpr const char* pointer = "\uf245";
constexpr const char* eraser = "\uf12d";
constexpr const char* scissors = "\uf0c4";
constexpr const char* undo = "\uf0e2";
constexpr const char* redo = "\uf01e";
constexpr const char* play = "\uf04b";
constexpr const char* pause = "\uf04c";
constexpr const char* back = "\uf053";
constexpr const char* next = "\uf054";
constexpr const char* first = "\uf048";
constexpr const char* last = "\uf051";
constexpr const char* fit = "\uf0b2";
constexpr const char* good = "\uf058";
constexpr const char* caution = "\uf071";
constexpr const char* bad = "\uf057";
constexpr const char* information = "\uf05a";
constexpr const char* folder = "\uf07b";
constexpr const char* file = "\uf016";
constexpr const char* up = "\uf062";
constexpr const char* down = "\uf063";
constexpr const char* home = "\uf015";
constexpr const char* remove = "\uf1f8";
constexpr const char* tick = "\uf00c";
constexpr const char* cross = "\uf00d";
constexpr const char* gallery = "\uf009";
constexpr const char* wand = "\uf0d0";
constexpr const char* pencil = "\uf040";
constexpr const char* picture = "\uf03e";
constexpr const char* more = "\uf141";
constexpr const char* screen = "\uf26c";

}  // namespace bowline::icon
