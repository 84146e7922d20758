#include <iostream>
#include "files/model_file.hpp"
#include "files/results.hpp"
#include "model/resolve.hpp"
using namespace bowline;
int main(int c,char**v){ try{auto a=analyse(resolve(load_model(v[2]))); std::cout<<(c>3?results_json(a):results_text(a,Wording(a))); return a.succeeded()?0:1;}catch(std::exception&e){std::cerr<<e.what()<<"\n";return 2;}}
