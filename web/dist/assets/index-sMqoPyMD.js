const __vite__mapDeps=(i,m=__vite__mapDeps,d=(m.f||(m.f=["assets/PdfPages-CoIb0cUs.js","assets/dist-DON3oP_U.js","assets/DashboardPage-DyA1pAMU.js","assets/Copyable-DWUMsZvR.js","assets/QuorumBar-jEdFQuBL.js","assets/DocumentsPage-81VcKXxv.js","assets/DocumentDialogs-o-CVK1UY.js","assets/DocumentPage-NRQB37dY.js","assets/LegalHoldButton-BnecTKU4.js","assets/AdminPage-DYlxFg_p.js"])))=>i.map(i=>d[i]);
import{T as e,_ as t,a as n,b as r,c as i,d as a,f as o,g as s,h as c,i as l,m as u,n as d,o as f,p,r as m,s as h,u as g,v as _,x as ee,y as te}from"./dist-DON3oP_U.js";var v=e(r(),1),ne=v.createContext(!1),re=()=>v.useContext(ne);ne.Provider;var y=te(),ie=v.createContext(void 0),ae=e=>{let t=v.useContext(ie);if(e)return e;if(!t)throw Error(`No QueryClient set, use QueryClientProvider to set one`);return t},oe=({client:e,children:t})=>(v.useEffect(()=>(e.mount(),()=>{e.unmount()}),[e]),y.jsx(ie.Provider,{value:e,children:t})),se=v.createContext(function(){let e=!1;return{clearReset:()=>{e=!1},reset:()=>{e=!0},isReset:()=>e}}()),ce=()=>v.useContext(se),b=class{constructor(){this.listeners=new Set,this.subscribe=this.subscribe.bind(this)}subscribe(e){return this.listeners.add(e),this.onSubscribe(),()=>{this.listeners.delete(e),this.onUnsubscribe()}}hasListeners(){return this.listeners.size>0}onSubscribe(){}onUnsubscribe(){}},le=new class extends b{#e;#t;#n;constructor(){super(),this.#n=e=>{if(typeof window<`u`&&window.addEventListener){let t=()=>e();return window.addEventListener(`visibilitychange`,t,!1),()=>{window.removeEventListener(`visibilitychange`,t)}}}}onSubscribe(){this.#t||this.setEventListener(this.#n)}onUnsubscribe(){this.hasListeners()||(this.#t?.(),this.#t=void 0)}setEventListener(e){this.#n=e,this.#t?.(),this.#t=e(e=>{typeof e==`boolean`?this.setFocused(e):this.onFocus()})}setFocused(e){this.#e!==e&&(this.#e=e,this.onFocus())}onFocus(){let e=this.isFocused();this.listeners.forEach(t=>{t(e)})}isFocused(){return typeof this.#e==`boolean`?this.#e:globalThis.document?.visibilityState!==`hidden`}},ue={setTimeout:(e,t)=>setTimeout(e,t),clearTimeout:e=>clearTimeout(e),setInterval:(e,t)=>setInterval(e,t),clearInterval:e=>clearInterval(e)},x=new class{#e=ue;setTimeoutProvider(e){this.#e=e}setTimeout(e,t){return this.#e.setTimeout(e,t)}clearTimeout(e){this.#e.clearTimeout(e)}setInterval(e,t){return this.#e.setInterval(e,t)}clearInterval(e){this.#e.clearInterval(e)}},de=typeof window>`u`||`Deno`in globalThis;function S(){}function fe(e,t){return typeof e==`function`?e(t):e}function pe(e){return typeof e==`number`&&e>=0&&e!==1/0}function me(e,t){return Math.max(e+(t||0)-Date.now(),0)}function C(e,t){return typeof e==`function`?e(t):e}function he(e,t){let{type:n=`all`,exact:r,fetchStatus:i,predicate:a,queryKey:o,stale:s}=e;if(o){if(r){if(t.queryHash!==_e(o,t.options))return!1}else if(!w(t.queryKey,o))return!1}if(n!==`all`){let e=t.isActive();if(n===`active`&&!e||n===`inactive`&&e)return!1}return!(typeof s==`boolean`&&t.isStale()!==s||i&&i!==t.state.fetchStatus||a&&!a(t))}function ge(e,t){let{exact:n,status:r,predicate:i,mutationKey:a}=e;if(a){if(!t.options.mutationKey)return!1;if(n){if(et(t.options.mutationKey)!==et(a))return!1}else if(!w(t.options.mutationKey,a))return!1}return!(r&&t.state.status!==r||i&&!i(t))}function _e(e,t){return(t?.queryKeyHashFn||et)(e)}function et(e){return JSON.stringify(e,(e,t)=>at(t)?Object.keys(t).sort().reduce((e,n)=>(e[n]=t[n],e),{}):t)}function w(e,t){if(e===t)return!0;if(typeof e!=typeof t)return!1;if(e&&t&&typeof e==`object`&&typeof t==`object`){if(Array.isArray(e)!==Array.isArray(t))return!1;if(Array.isArray(e)&&Array.isArray(t)){if(t.length>e.length)return!1;for(let n=0;n<t.length;n++)if(!w(e[n],t[n]))return!1;return!0}let n=Object.keys(t);for(let r of n)if(!w(e[r],t[r]))return!1;return!0}return!1}var tt=Object.prototype.hasOwnProperty;function nt(e,t,n=0){if(e===t)return e;if(n>500)return t;let r=it(e)&&it(t);if(!r&&!(at(e)&&at(t)))return t;let i=(r?e:Object.keys(e)).length,a=r?t:Object.keys(t),o=a.length,s=r?Array(o):{},c=0;for(let l=0;l<o;l++){let o=r?l:a[l],u=e[o],d=t[o];if(u===d){s[o]=u,(r?l<i:tt.call(e,o))&&c++;continue}if(u===null||d===null||typeof u!=`object`||typeof d!=`object`){s[o]=d;continue}let f=nt(u,d,n+1);s[o]=f,f===u&&c++}return i===o&&c===i?e:s}function rt(e,t){if(!t||Object.keys(e).length!==Object.keys(t).length)return!1;for(let n of Object.keys(e))if(!tt.call(t,n)||e[n]!==t[n])return!1;return!0}function it(e){return Array.isArray(e)&&e.length===Object.keys(e).length}function at(e){if(!ot(e))return!1;let t=Object.getPrototypeOf(e),n=t?.constructor;if(n===void 0)return!0;if(typeof n!=`function`)return!1;let r=n.prototype;return!(!ot(r)||!r.hasOwnProperty(`isPrototypeOf`)||t!==Object.prototype)}function ot(e){return Object.prototype.toString.call(e)===`[object Object]`}function st(e,t,n){return typeof n.structuralSharing==`function`?n.structuralSharing(e,t):n.structuralSharing===!1?t:nt(e,t)}function ct(e){return e}function lt(e,t,n,r){let i=r?[t,...e]:[...e,t];return n&&i.length>n?r?i.slice(0,n):i.slice(-n):i}var ut=Symbol();function dt(e,t){return!e.queryFn&&t?.initialPromise?()=>t.initialPromise:!e.queryFn||e.queryFn===ut?()=>Promise.reject(Error(`Missing queryFn: '${e.queryHash}'`)):e.queryFn}function ft(e,t){return typeof e==`function`?e(...t):!!e}var pt=Symbol();function mt(e,t,n,r){let i=!1,a;return Object.defineProperties(e,{[pt]:{value:r},signal:{enumerable:!0,get:()=>(a??=t(),i||(i=!0,a.aborted?n():a.addEventListener(`abort`,n,{once:!0})),a)}}),e}var ht=()=>de,gt=()=>ht();function _t(e){return{onFetch:(t,n)=>{let r=t.options,i=t.fetchOptions?.meta?.fetchMore?.direction,a=t.state.data?.pages||[],o=t.state.data?.pageParams||[],s={pages:[],pageParams:[]},c=0,l=async()=>{let n=!1,l=t,u=e=>{mt(e,()=>t.signal,()=>n=!0,l[pt])},d=dt(t.options,t.fetchOptions),f=async(e,r,i)=>{if(n)return Promise.reject(t.signal.reason);if(r==null&&e.pages.length)return Promise.resolve(e);let a=(()=>{let e={client:t.client,queryKey:t.queryKey,pageParam:r,direction:i?`backward`:`forward`,meta:t.options.meta};return u(e),e})(),o=await d(a),{maxPages:s}=t.options;return{pages:lt(e.pages,o,s,i),pageParams:lt(e.pageParams,r,s,i)}};if(i&&a.length){let e=i===`backward`,t=e?tn:en,n={pages:a,pageParams:o};s=await f(n,t(r,n),e)}else{let t=e??a.length;do{let e=c===0?o[0]===void 0?r.initialPageParam:o[0]:en(r,s);if(c>0&&e==null)break;s=await f(s,e),c++}while(c<t)}return s};t.fetchFn=t.options.persister?()=>t.options.persister?.(l,{client:t.client,queryKey:t.queryKey,meta:t.options.meta,signal:t.signal},n):l}}}function en(e,{pages:t,pageParams:n}){let r=t.length-1;return t.length>0?e.getNextPageParam(t[r],t,n[r],n):void 0}function tn(e,{pages:t,pageParams:n}){return t.length>0?e.getPreviousPageParam?.(t[0],t,n[0],n):void 0}function nn(e,t){return t?en(e,t)!=null:!1}function rn(e,t){return!t||!e.getPreviousPageParam?!1:tn(e,t)!=null}var an=function(e){setTimeout(e,0)},T=function(){let e=[],t=0,n=e=>{e()},r=e=>{e()},i=an,a=r=>{t?e.push(r):i(()=>{n(r)})},o=()=>{let t=e;e=[],t.length&&i(()=>{r(()=>{t.forEach(e=>{n(e)})})})};return{batch:e=>{let n;t++;try{n=e()}finally{--t||o()}return n},batchCalls:e=>(...t)=>{a(()=>{e(...t)})},schedule:a,setNotifyFunction:e=>{n=e},setBatchNotifyFunction:e=>{r=e},setScheduler:e=>{i=e}}}(),on=class{#e;destroy(){this.clearGcTimeout()}scheduleGc(){this.clearGcTimeout(),pe(this.gcTime)&&(this.#e=x.setTimeout(()=>{this.optionalRemove()},this.gcTime))}updateGcTime(e){this.gcTime=Math.max(this.gcTime||0,e??(gt()?1/0:3e5))}clearGcTimeout(){this.#e!==void 0&&(x.clearTimeout(this.#e),this.#e=void 0)}},sn=new class extends b{#e=!0;#t;#n;constructor(){super(),this.#n=e=>{if(typeof window<`u`&&window.addEventListener){let t=()=>e(!0),n=()=>e(!1);return window.addEventListener(`online`,t,!1),window.addEventListener(`offline`,n,!1),()=>{window.removeEventListener(`online`,t),window.removeEventListener(`offline`,n)}}}}onSubscribe(){this.#t||this.setEventListener(this.#n)}onUnsubscribe(){this.hasListeners()||(this.#t?.(),this.#t=void 0)}setEventListener(e){this.#n=e,this.#t?.(),this.#t=e(this.setOnline.bind(this))}setOnline(e){this.#e!==e&&(this.#e=e,this.listeners.forEach(t=>{t(e)}))}isOnline(){return this.#e}};function cn(e){return Math.min(1e3*2**e,3e4)}function ln(e){return(e??`online`)!==`online`||sn.isOnline()}var un=class extends Error{constructor(e){super(`CancelledError`),this.revert=e?.revert,this.silent=e?.silent}};function dn(e){let t=!1,n=0,r,i=`pending`,a,o,s=new Promise((e,t)=>{a=e,o=t});s.catch(S);let c=()=>i!==`pending`,l=t=>{if(!c()){let n=new un(t);h(n),e.onCancel?.(n)}},u=()=>{t=!0},d=()=>{t=!1},f=()=>le.isFocused()&&(e.networkMode===`always`||sn.isOnline())&&e.canRun(),p=()=>ln(e.networkMode)&&e.canRun(),m=e=>{c()||(r?.(),i=`resolved`,a(e))},h=e=>{c()||(r?.(),i=`rejected`,o(e))},g=t=>new Promise(n=>{r=e=>{(c()||t())&&n(e)},e.onPause?.()}).then(()=>{r=void 0,c()||e.onContinue?.()}),_=()=>{if(c())return;let r,i=n===0?e.initialPromise:void 0;try{r=i??e.fn()}catch(e){r=Promise.reject(e)}Promise.resolve(r).then(m).catch(r=>{if(c())return;let i=e.retry??(gt()?0:3),a=e.retryDelay??cn,o=typeof a==`function`?a(n,r):a,s=i===!0||typeof i==`number`&&n<i||typeof i==`function`&&i(n,r);t||!s?h(r):(n++,e.onFail?.(n,r),function(e){return new Promise(t=>{x.setTimeout(t,e)})}(o).then(()=>c()||f()?void 0:g(f)).then(()=>{t?h(r):_()}))})};return{promise:s,status:()=>i,cancel:l,continue:()=>(r?.(),s),cancelRetry:u,continueRetry:d,canStart:p,start:()=>(p()?_():g(p).then(_),s)}}var fn=class extends on{#e;#t;#n;#r;#i;#a;#o;#s;#c;constructor(e){super(),this.#c=!1,this.#s=e.defaultOptions,this.setOptions(e.options),this.observers=[],this.#i=e.client,this.#r=this.#i.getQueryCache(),this.queryKey=e.queryKey,this.queryHash=e.queryHash,this.#t=hn(this.options),this.state=e.state??this.#t,this.scheduleGc()}get meta(){return this.options.meta}get queryType(){return this.#e}get promise(){return this.#a?.promise}setOptions(e){if(this.options={...this.#s,...e},e?._type&&(this.#e=e._type),this.updateGcTime(this.options.gcTime),this.state&&this.state.data===void 0){let e=hn(this.options);e.data!==void 0&&(this.setState(mn(e.data,e.dataUpdatedAt)),this.#t=e)}}optionalRemove(){!this.observers.length&&this.state.fetchStatus===`idle`&&this.#r.remove(this)}setData(e,t){let n=st(this.state.data,e,this.options);return this.#u({data:n,type:`success`,dataUpdatedAt:t?.updatedAt,manual:t?.manual}),n}setState(e){this.#u({type:`setState`,state:e})}cancel(e){let t=this.#a?.promise;return this.#a?.cancel(e),t?t.then(S).catch(S):Promise.resolve()}destroy(){this.cancel({silent:!0}),super.destroy()}get resetState(){return this.#t}reset(){this.destroy(),this.setState(this.resetState)}isActive(){return this.observers.some(e=>C(e.options.enabled,this)!==!1)}isDisabled(){return this.getObserversCount()>0?!this.isActive():this.options.queryFn===ut||!this.isFetched()}isFetched(){return this.state.dataUpdateCount+this.state.errorUpdateCount>0}isStatic(){return this.state.data!==void 0&&this.getObserversCount()>0&&this.observers.some(e=>C(e.options.staleTime,this)===`static`)}isStale(){return this.getObserversCount()>0?this.observers.some(e=>e.getCurrentResult().isStale):this.state.data===void 0||this.state.isInvalidated}isStaleByTime(e=0){return this.state.data===void 0?!0:e===`static`?!1:this.state.isInvalidated?!0:!me(this.state.dataUpdatedAt,e)}onFocus(){this.observers.find(e=>e.shouldFetchOnWindowFocus())?.refetch({cancelRefetch:!1}),this.#a?.continue()}onOnline(){this.observers.find(e=>e.shouldFetchOnReconnect())?.refetch({cancelRefetch:!1}),this.#a?.continue()}addObserver(e){this.observers.includes(e)||(this.observers.push(e),this.clearGcTimeout(),this.#r.notify({type:`observerAdded`,query:this,observer:e}))}removeObserver(e){let t=this.observers.indexOf(e);t!==-1&&(this.observers.splice(t,1),this.observers.length||(this.#a&&(this.#c||this.state.fetchStatus===`paused`&&this.state.status===`pending`?this.#a.cancel({revert:!0}):this.#a.cancelRetry()),this.#l()),this.#r.notify({type:`observerRemoved`,query:this,observer:e}))}getObserversCount(){return this.observers.length}invalidate(){this.state.isInvalidated||this.#u({type:`invalidate`})}async fetch(e,t){if(this.state.fetchStatus!==`idle`&&this.#a?.status()!==`rejected`){if(this.state.data!==void 0&&t?.cancelRefetch)this.cancel({silent:!0});else if(this.#a&&this.#o)return this.#a.continueRetry(),this.#o}if(e&&this.setOptions(e),!this.options.queryFn){let e=this.observers.find(e=>e.options.queryFn);e&&this.setOptions(e.options)}let n=new AbortController,r=e=>{Object.defineProperties(e,{[pt]:{value:n.signal,enumerable:!0},signal:{enumerable:!0,get:()=>(this.#c=!0,n.signal)}})},i=()=>{let e=dt(this.options,t),n=(()=>{let e={client:this.#i,queryKey:this.queryKey,meta:this.meta};return r(e),e})();return this.#c=!1,this.options.persister?this.options.persister(e,n,this):e(n)},a=(()=>{let e={fetchOptions:t,options:this.options,queryKey:this.queryKey,client:this.#i,state:this.state,fetchFn:i};return r(e),e})();(this.#e===`infinite`?_t(this.options.pages):this.options.behavior)?.onFetch(a,this),this.#n=this.state,(this.state.fetchStatus===`idle`||this.state.fetchMeta!==a.fetchOptions?.meta)&&this.#u({type:`fetch`,meta:a.fetchOptions?.meta});let o=this.#a=dn({initialPromise:t?.initialPromise,fn:a.fetchFn,onCancel:e=>{e instanceof un&&e.revert&&this.setState({...this.#n,fetchStatus:`idle`}),n.abort()},onFail:(e,t)=>{this.#u({type:`failed`,failureCount:e,error:t})},onPause:()=>{this.#u({type:`pause`})},onContinue:()=>{this.#u({type:`continue`})},retry:a.options.retry,retryDelay:a.options.retryDelay,networkMode:a.options.networkMode,canRun:()=>!0}),s=(async()=>{try{let e=await o.promise;if(e===void 0)throw Error(`${this.queryHash} data is undefined`);return this.setData(e),this.#r.config.onSuccess?.(e,this),this.#r.config.onSettled?.(e,this.state.error,this),e}catch(e){if(e instanceof un){if(e.silent){if(this.#a!==o&&this.#o)return this.#o;throw e}if(e.revert){if(this.state.data===void 0)throw e;return this.state.data}}throw this.#u({type:`error`,error:e}),this.#r.config.onError?.(e,this),this.#r.config.onSettled?.(this.state.data,e,this),e}finally{this.#a===o&&(this.#a=void 0,this.#o=void 0),this.#l()}})();return this.#o=s,o.start(),s}#l(){this.#r.get(this.queryHash)===this&&this.scheduleGc()}#u(e){let t=t=>{switch(e.type){case`failed`:return{...t,fetchFailureCount:e.failureCount,fetchFailureReason:e.error};case`pause`:return{...t,fetchStatus:`paused`};case`continue`:return{...t,fetchStatus:`fetching`};case`fetch`:return{...t,...pn(t.data,this.options),fetchMeta:e.meta??null};case`success`:{let n={...t,...mn(e.data,e.dataUpdatedAt),dataUpdateCount:t.dataUpdateCount+1,...!e.manual&&{fetchStatus:`idle`,fetchFailureCount:0,fetchFailureReason:null}};return this.#n=e.manual?n:void 0,n}case`error`:{let n=e.error;return{...t,error:n,errorUpdateCount:t.errorUpdateCount+1,errorUpdatedAt:Date.now(),fetchFailureCount:t.fetchFailureCount+1,fetchFailureReason:n,fetchStatus:`idle`,status:`error`,isInvalidated:!0}}case`invalidate`:return{...t,isInvalidated:!0};case`setState`:return{...t,...e.state}}};this.state=t(this.state),T.batch(()=>{this.observers.slice().forEach(e=>{e.onQueryUpdate()}),this.#r.notify({query:this,type:`updated`,action:e})})}};function pn(e,t){return{fetchFailureCount:0,fetchFailureReason:null,fetchStatus:ln(t.networkMode)?`fetching`:`paused`,...e===void 0&&{error:null,status:`pending`}}}function mn(e,t){return{data:e,dataUpdatedAt:t??Date.now(),error:null,isInvalidated:!1,status:`success`}}function hn(e){let t=typeof e.initialData==`function`?e.initialData():e.initialData,n=t!==void 0,r=n?typeof e.initialDataUpdatedAt==`function`?e.initialDataUpdatedAt():e.initialDataUpdatedAt:0;return{data:t,dataUpdateCount:0,dataUpdatedAt:n?r??Date.now():0,error:null,errorUpdateCount:0,errorUpdatedAt:0,fetchFailureCount:0,fetchFailureReason:null,fetchMeta:null,isInvalidated:!1,status:n?`success`:`pending`,fetchStatus:`idle`}}var gn=class extends b{#e;#t=void 0;#n=void 0;#r=void 0;#i;#a;#o;#s;#c;#l;#u;#d;#f;#p=new Set;constructor(e,t){super(),this.options=t,this.#e=e,this.#a=null,this.bindMethods(),this.setOptions(t)}bindMethods(){this.refetch=this.refetch.bind(this)}onSubscribe(){this.listeners.size===1&&(this.#t.addObserver(this),_n(this.#t,this.options)?this.#m():this.updateResult(),this.#y())}onUnsubscribe(){this.hasListeners()||this.destroy()}shouldFetchOnReconnect(){return er(this.#t,this.options,this.options.refetchOnReconnect)}shouldFetchOnWindowFocus(){return er(this.#t,this.options,this.options.refetchOnWindowFocus)}destroy(){this.listeners=new Set,this.#b(),this.#x(),this.#t.removeObserver(this)}setOptions(e){let t=this.options,n=this.#t;if(this.options=this.#e.defaultQueryOptions(e),this.options.enabled!==void 0&&typeof this.options.enabled!=`boolean`&&typeof this.options.enabled!=`function`&&typeof C(this.options.enabled,this.#t)!=`boolean`)throw Error(`Expected enabled to be a boolean or a callback that returns a boolean`);this.#S(),this.#t.setOptions(this.options),t._defaulted&&!rt(this.options,t)&&this.#e.getQueryCache().notify({type:`observerOptionsUpdated`,query:this.#t,observer:this});let r=this.hasListeners();r&&tr(this.#t,n,this.options,t)&&this.#m(),this.updateResult(),r&&(this.#t!==n||C(this.options.enabled,this.#t)!==C(t.enabled,this.#t)||C(this.options.staleTime,this.#t)!==C(t.staleTime,this.#t))&&this.#g();let i=this.#_();r&&(this.#t!==n||C(this.options.enabled,this.#t)!==C(t.enabled,this.#t)||i!==this.#f)&&this.#v(i)}getOptimisticResult(e){let t=this.#e.getQueryCache().build(this.#e,e),n=this.createResult(t,e);return rt(this.getCurrentResult(),n)||(this.#r=n,this.#i=e),n}getCurrentResult(){return this.#r}trackResult(e,t){return new Proxy(e,{get:(e,n)=>(this.trackProp(n),t?.(n),Reflect.get(e,n))})}trackProp(e){this.#p.add(e)}getCurrentQuery(){return this.#t}refetch({...e}={}){return this.fetch({...e})}fetchOptimistic(e){let t=this.#e.defaultQueryOptions(e),n=this.#e.getQueryCache().build(this.#e,t),r=()=>{},i,a=new Promise(e=>{i=e,r=this.#e.getQueryCache().subscribe(i=>{i.type===`updated`&&i.query.queryHash===n.queryHash&&n.state.data!==void 0&&(r(),e(this.createResult(n,t)))})});return Promise.race([n.fetch(t).then(()=>{let e=this.createResult(n,t);return i?.(e),e}).finally(()=>{r()}),a])}fetch(e){return this.#m({...e,cancelRefetch:e.cancelRefetch??!0}).then(()=>(this.updateResult(),this.#r))}#m(e){this.#S();let t=this.#t.fetch(this.options,e);return e?.throwOnError||(t=t.catch(S)),t}#h(e){return!gt()&&C(this.options.enabled,this.#t)!==!1&&pe(e)}#g(){this.#b();let e=C(this.options.staleTime,this.#t);if(this.#r.isStale||!this.#h(e))return;let t=me(this.#r.dataUpdatedAt,e)+1;this.#u=x.setTimeout(()=>{this.#r.isStale||this.updateResult()},t)}#_(){return C(this.options.refetchInterval,this.#t)??!1}#v(e){this.#x(),this.#f=e,this.#f!==0&&this.#h(this.#f)&&(this.#d=x.setInterval(()=>{(this.options.refetchIntervalInBackground||le.isFocused())&&this.#m()},this.#f))}#y(){this.#g(),this.#v(this.#_())}#b(){this.#u!==void 0&&(x.clearTimeout(this.#u),this.#u=void 0)}#x(){this.#d!==void 0&&(x.clearInterval(this.#d),this.#d=void 0)}createResult(e,t){let n=this.#t,r=this.options,i=this.#r,a=this.#i,o=e===n?this.#n:e.state,{state:s}=e,c={...s},l=!1,u;if(t._optimisticResults){let i=this.hasListeners(),a=!i&&_n(e,t),o=i&&tr(e,n,t,r);(a||o)&&(c={...c,...pn(s.data,e.options)}),t._optimisticResults===`isRestoring`&&(c.fetchStatus=`idle`)}let{error:d,errorUpdatedAt:f,status:p}=c;u=c.data;let m=!1;if(t.placeholderData!==void 0&&u===void 0&&p===`pending`){let e,n=i?.isPlaceholderData&&t.placeholderData===a?.placeholderData;n?(e=i.data,m=!0):e=typeof t.placeholderData==`function`?t.placeholderData(this.#l?.state.data,this.#l):t.placeholderData,(n||e!==void 0)&&(p=`success`,u=st(t.select&&!m?this.#s:i?.data,e,t),l=!0)}if(t.select&&u!==void 0&&!m){if(u===this.#s&&t.select===this.#o)u=this.#c;else try{this.#o=t.select,this.#s=u,u=t.select(u),u=st(i?.data,u,t),this.#c=u,this.#a=null}catch(e){this.#a=e}}else u===void 0&&(this.#s=void 0,this.#a=null);this.#a&&(d=this.#a,u=this.#c,f=i?.error===d?i.errorUpdatedAt:Date.now(),p=`error`,l=!1);let h=c.fetchStatus===`fetching`,g=p===`pending`,_=p===`error`,ee=g&&h,te=u!==void 0;return{status:p,fetchStatus:c.fetchStatus,isPending:g,isSuccess:p===`success`,isError:_,isInitialLoading:ee,isLoading:ee,data:u,dataUpdatedAt:c.dataUpdatedAt,error:d,errorUpdatedAt:f,failureCount:c.fetchFailureCount,failureReason:c.fetchFailureReason,errorUpdateCount:c.errorUpdateCount,isFetched:e.isFetched(),isFetchedAfterMount:c.dataUpdateCount>o.dataUpdateCount||c.errorUpdateCount>o.errorUpdateCount,isFetching:h,isRefetching:h&&!g,isLoadingError:_&&!te,isPaused:c.fetchStatus===`paused`,isPlaceholderData:l,isRefetchError:_&&te,isStale:nr(e,t),refetch:this.refetch,isEnabled:C(t.enabled,e)!==!1}}updateResult(){let e=this.#r,t=this.createResult(this.#t,this.options);if(this.#i=this.options,this.#t.state.data!==void 0&&(this.#l=this.#t),rt(t,e))return;this.#r=t;let n=(()=>{if(!e)return!0;let{notifyOnChangeProps:t}=this.options,n=typeof t==`function`?t():t;if(n===`all`||!n&&!this.#p.size||this.options.throwOnError&&this.#r.error!==e.error)return!0;for(let t of n??this.#p)if(this.#r[t]!==e[t])return!0;return!1})();T.batch(()=>{n&&this.listeners.forEach(e=>{e(this.#r)}),this.#e.getQueryCache().notify({query:this.#t,type:`observerResultsUpdated`})})}#S(){let e=this.#e.getQueryCache().build(this.#e,this.options);if(e===this.#t)return;let t=this.#t;this.#t=e,this.#n=e.state,this.hasListeners()&&(t?.removeObserver(this),e.addObserver(this))}onQueryUpdate(){this.updateResult(),this.hasListeners()&&this.#y()}};function _n(e,t){return function(e,t){return C(t.enabled,e)!==!1&&e.state.data===void 0&&(e.state.status!==`error`||C(t.retryOnMount,e)!==!1)}(e,t)||e.state.data!==void 0&&er(e,t,t.refetchOnMount)}function er(e,t,n){if(C(t.enabled,e)!==!1&&C(t.staleTime,e)!==`static`){let r=C(n,e);return r===`always`||r!==!1&&nr(e,t)}return!1}function tr(e,t,n,r){return(e!==t||C(r.enabled,e)===!1)&&(!n.suspense||e.state.status!==`error`)&&nr(e,n)}function nr(e,t){return C(t.enabled,e)!==!1&&e.isStaleByTime(C(t.staleTime,e))}var rr=class extends gn{constructor(e,t){super(e,t)}bindMethods(){super.bindMethods(),this.fetchNextPage=this.fetchNextPage.bind(this),this.fetchPreviousPage=this.fetchPreviousPage.bind(this)}setOptions(e){e._type=`infinite`,super.setOptions(e)}getOptimisticResult(e){return e._type=`infinite`,super.getOptimisticResult(e)}fetchNextPage(e){return this.fetch({...e,meta:{fetchMore:{direction:`forward`}}})}fetchPreviousPage(e){return this.fetch({...e,meta:{fetchMore:{direction:`backward`}}})}createResult(e,t){let{state:n}=e,r=super.createResult(e,t),{isFetching:i,isRefetching:a,isError:o,isRefetchError:s}=r,c=n.fetchMeta?.fetchMore?.direction,l=o&&c===`forward`,u=i&&c===`forward`,d=o&&c===`backward`,f=i&&c===`backward`;return{...r,fetchNextPage:this.fetchNextPage,fetchPreviousPage:this.fetchPreviousPage,hasNextPage:nn(t,n.data),hasPreviousPage:rn(t,n.data),isFetchNextPageError:l,isFetchingNextPage:u,isFetchPreviousPageError:d,isFetchingPreviousPage:f,isRefetchError:s&&!l&&!d,isRefetching:a&&!u&&!f}}},ir=class extends on{#e;#t;#n;#r;constructor(e){super(),this.#e=e.client,this.mutationId=e.mutationId,this.#n=e.mutationCache,this.#t=[],this.state=e.state||ar(),this.setOptions(e.options),this.scheduleGc()}setOptions(e){this.options=e,this.updateGcTime(this.options.gcTime)}get meta(){return this.options.meta}addObserver(e){this.#t.includes(e)||(this.#t.push(e),this.clearGcTimeout(),this.#n.notify({type:`observerAdded`,mutation:this,observer:e}))}removeObserver(e){this.#t=this.#t.filter(t=>t!==e),this.#n.has(this)&&this.scheduleGc(),this.#n.notify({type:`observerRemoved`,mutation:this,observer:e})}optionalRemove(){this.#t.length||(this.state.status===`pending`?this.scheduleGc():this.#n.remove(this))}continue(){return this.#r?.continue()??(this.state.status===`pending`?this.execute(this.state.variables):Promise.resolve())}async execute(e){let t=()=>{this.#i({type:`continue`})},n={client:this.#e,meta:this.options.meta,mutationKey:this.options.mutationKey},r=this.#r=dn({fn:()=>this.options.mutationFn?this.options.mutationFn(e,n):Promise.reject(Error(`No mutationFn found`)),onFail:(e,t)=>{this.#i({type:`failed`,failureCount:e,error:t})},onPause:()=>{this.#i({type:`pause`})},onContinue:t,retry:this.options.retry??0,retryDelay:this.options.retryDelay,networkMode:this.options.networkMode,canRun:()=>this.#n.canRun(this)}),i=this.state.status===`pending`,a=!r.canStart();try{if(i)t();else{this.#i({type:`pending`,variables:e,isPaused:a}),this.#n.config.onMutate&&await this.#n.config.onMutate(e,this,n);let t=await this.options.onMutate?.(e,n);t!==this.state.context&&this.#i({type:`pending`,context:t,variables:e,isPaused:a})}this.state.isPaused&&r.canStart()&&t();let o=await r.start();return await this.#n.config.onSuccess?.(o,e,this.state.context,this,n),await this.options.onSuccess?.(o,e,this.state.context,n),await this.#n.config.onSettled?.(o,null,this.state.variables,this.state.context,this,n),await this.options.onSettled?.(o,null,e,this.state.context,n),this.#i({type:`success`,data:o}),o}catch(t){try{await this.#n.config.onError?.(t,e,this.state.context,this,n)}catch(e){Promise.reject(e)}try{await this.options.onError?.(t,e,this.state.context,n)}catch(e){Promise.reject(e)}try{await this.#n.config.onSettled?.(void 0,t,this.state.variables,this.state.context,this,n)}catch(e){Promise.reject(e)}try{await this.options.onSettled?.(void 0,t,e,this.state.context,n)}catch(e){Promise.reject(e)}throw this.#i({type:`error`,error:t}),t}finally{this.#r===r&&(this.#r=void 0),this.#n.runNext(this)}}#i(e){let t=t=>{switch(e.type){case`failed`:return{...t,failureCount:e.failureCount,failureReason:e.error};case`pause`:return{...t,isPaused:!0};case`continue`:return{...t,isPaused:!1};case`pending`:return{...t,context:e.context,data:void 0,failureCount:0,failureReason:null,error:null,isPaused:e.isPaused,status:`pending`,variables:e.variables,submittedAt:Date.now()};case`success`:return{...t,data:e.data,failureCount:0,failureReason:null,error:null,status:`success`,isPaused:!1};case`error`:return{...t,data:void 0,error:e.error,failureCount:t.failureCount+1,failureReason:e.error,isPaused:!1,status:`error`}}};this.state=t(this.state),T.batch(()=>{this.#t.forEach(t=>{t.onMutationUpdate(e)}),this.#n.notify({mutation:this,type:`updated`,action:e})})}};function ar(){return{context:void 0,data:void 0,error:null,failureCount:0,failureReason:null,isPaused:!1,status:`idle`,variables:void 0,submittedAt:0}}var or=class extends b{#e;#t;#n;constructor(e={}){super(),this.config=e,this.#e=new Set,this.#t=new Map,this.#n=0}build(e,t,n){let r=new ir({client:e,mutationCache:this,mutationId:++this.#n,options:e.defaultMutationOptions(t),state:n});return this.add(r),r}add(e){this.#e.add(e);let t=sr(e);if(typeof t==`string`){let n=this.#t.get(t);n?n.push(e):this.#t.set(t,[e])}this.notify({type:`added`,mutation:e})}remove(e){if(this.#e.delete(e)){e.destroy();let t=sr(e);if(typeof t==`string`){let n=this.#t.get(t);if(n){if(n.length>1){let t=n.indexOf(e);t!==-1&&n.splice(t,1)}else n[0]===e&&this.#t.delete(t)}}}this.notify({type:`removed`,mutation:e})}has(e){return this.#e.has(e)}canRun(e){let t=sr(e);if(typeof t==`string`){let n=this.#t.get(t)?.find(e=>e.state.status===`pending`);return!n||n===e}return!0}runNext(e){let t=sr(e);return typeof t==`string`?(this.#t.get(t)?.find(t=>t!==e&&t.state.isPaused))?.continue()??Promise.resolve():Promise.resolve()}clear(){T.batch(()=>{let e=this.getAll();this.#e.clear(),this.#t.clear(),e.forEach(e=>e.destroy()),e.forEach(e=>{this.notify({type:`removed`,mutation:e})})})}getAll(){return Array.from(this.#e)}find(e){let t={exact:!0,...e};return this.getAll().find(e=>ge(t,e))}findAll(e={}){return this.getAll().filter(t=>ge(e,t))}notify(e){T.batch(()=>{this.listeners.forEach(t=>{t(e)})})}resumePausedMutations(){let e=this.getAll().filter(e=>e.state.isPaused);return T.batch(()=>Promise.all(e.map(e=>e.continue().catch(S))))}};function sr(e){return e.options.scope?.id}var cr=class extends b{#e;constructor(e={}){super(),this.config=e,this.#e=new Map}build(e,t,n){let r=t.queryKey,i=t.queryHash??_e(r,t),a=this.get(i);return a||(a=new fn({client:e,queryKey:r,queryHash:i,options:e.defaultQueryOptions(t),state:n,defaultOptions:e.getQueryDefaults(r)}),this.add(a)),a}add(e){this.#e.has(e.queryHash)||(this.#e.set(e.queryHash,e),this.notify({type:`added`,query:e}))}remove(e){this.#e.get(e.queryHash)===e&&(e.destroy(),this.#e.delete(e.queryHash),this.notify({type:`removed`,query:e}))}clear(){T.batch(()=>{this.getAll().forEach(e=>{this.remove(e)})})}get(e){return this.#e.get(e)}getAll(){return[...this.#e.values()]}find(e){let t={exact:!0,...e};return this.getAll().find(e=>he(t,e))}findAll(e={}){let t=this.getAll();return Object.keys(e).length>0?t.filter(t=>he(e,t)):t}notify(e){T.batch(()=>{this.listeners.forEach(t=>{t(e)})})}onFocus(){T.batch(()=>{this.getAll().forEach(e=>{e.onFocus()})})}onOnline(){T.batch(()=>{this.getAll().forEach(e=>{e.onOnline()})})}},lr=class{#e;#t;#n;#r;#i;#a;#o;#s;constructor(e={}){this.#e=e.queryCache||new cr,this.#t=e.mutationCache||new or,this.#n=e.defaultOptions||{},this.#r=new Map,this.#i=new Map,this.#a=0}mount(){this.#a++,this.#a===1&&(this.#o=le.subscribe(async e=>{e&&(await this.resumePausedMutations(),this.#e.onFocus())}),this.#s=sn.subscribe(async e=>{e&&(await this.resumePausedMutations(),this.#e.onOnline())}))}unmount(){this.#a--,this.#a===0&&(this.#o?.(),this.#o=void 0,this.#s?.(),this.#s=void 0)}isFetching(e){return this.#e.findAll({...e,fetchStatus:`fetching`}).length}isMutating(e){return this.#t.findAll({...e,status:`pending`}).length}getQueryData(e){let t=this.defaultQueryOptions({queryKey:e});return this.#e.get(t.queryHash)?.state.data}ensureQueryData(e){let t=this.defaultQueryOptions(e),n=this.#e.build(this,t),r=n.state.data;return r===void 0?this.fetchQuery(e):(e.revalidateIfStale&&n.isStaleByTime(C(t.staleTime,n))&&this.prefetchQuery(t),Promise.resolve(r))}getQueriesData(e){return this.#e.findAll(e).map(({queryKey:e,state:t})=>[e,t.data])}setQueryData(e,t,n){let r=this.defaultQueryOptions({queryKey:e}),i=fe(t,this.#e.get(r.queryHash)?.state.data);if(i!==void 0)return this.#e.build(this,r).setData(i,{...n,manual:!0})}setQueriesData(e,t,n){return T.batch(()=>this.#e.findAll(e).map(({queryKey:e})=>[e,this.setQueryData(e,t,n)]))}getQueryState(e){let t=this.defaultQueryOptions({queryKey:e});return this.#e.get(t.queryHash)?.state}removeQueries(e){let t=this.#e;T.batch(()=>{t.findAll(e).forEach(e=>{t.remove(e)})})}resetQueries(e,t){let n=this.#e;return T.batch(()=>{let r=n.findAll(e),i=new Set(r);return r.forEach(e=>{e.reset()}),this.refetchQueries({type:`active`,predicate:e=>i.has(e)},t)})}cancelQueries(e,t={}){let n={revert:!0,...t},r=T.batch(()=>this.#e.findAll(e).map(e=>e.cancel(n)));return Promise.all(r).then(S).catch(S)}invalidateQueries(e,t={}){return T.batch(()=>(this.#e.findAll(e).forEach(e=>{e.invalidate()}),e?.refetchType===`none`?Promise.resolve():this.refetchQueries({...e,type:e?.refetchType??e?.type??`active`},t)))}refetchQueries(e,t={}){let n={...t,cancelRefetch:t.cancelRefetch??!0},r=T.batch(()=>this.#e.findAll(e).filter(e=>!e.isDisabled()&&!e.isStatic()).map(e=>{let t=e.fetch(void 0,n),r=e.state.fetchStatus===`paused`;return(!n.throwOnError||r)&&(t=t.catch(S)),r?Promise.resolve():t}));return Promise.all(r).then(S)}async query(e){let t=this.defaultQueryOptions(e);t.retry===void 0&&(t.retry=!1);let n=this.#e.build(this,t),r=n.isStaleByTime(C(t.staleTime,n))?await n.fetch(t):n.state.data,i=t.select;return i?i(r):r}fetchQuery(e){let t=this.defaultQueryOptions(e);t.retry===void 0&&(t.retry=!1);let n=this.#e.build(this,t);return n.isStaleByTime(C(t.staleTime,n))?n.fetch(t):Promise.resolve(n.state.data)}prefetchQuery(e){return this.fetchQuery(e).then(S).catch(S)}infiniteQuery(e){return e._type=`infinite`,this.query(e)}fetchInfiniteQuery(e){return e._type=`infinite`,this.fetchQuery(e)}prefetchInfiniteQuery(e){return this.fetchInfiniteQuery(e).then(S).catch(S)}ensureInfiniteQueryData(e){return e._type=`infinite`,this.ensureQueryData(e)}resumePausedMutations(){return sn.isOnline()?this.#t.resumePausedMutations():Promise.resolve()}getQueryCache(){return this.#e}getMutationCache(){return this.#t}getDefaultOptions(){return this.#n}setDefaultOptions(e){this.#n=e}setQueryDefaults(e,t){this.#r.set(et(e),{queryKey:e,defaultOptions:t})}getQueryDefaults(e){let t=[...this.#r.values()],n={};return t.forEach(t=>{w(e,t.queryKey)&&Object.assign(n,t.defaultOptions)}),n}setMutationDefaults(e,t){this.#i.set(et(e),{mutationKey:e,defaultOptions:t})}getMutationDefaults(e){let t=[...this.#i.values()],n={};return t.forEach(t=>{w(e,t.mutationKey)&&Object.assign(n,t.defaultOptions)}),n}defaultQueryOptions(e){if(e._defaulted)return e;let t={...this.#n.queries,...this.getQueryDefaults(e.queryKey),...e,_defaulted:!0};return t.queryHash||=_e(t.queryKey,t),t.refetchOnReconnect===void 0&&(t.refetchOnReconnect=t.networkMode!==`always`),t.throwOnError===void 0&&(t.throwOnError=!!t.suspense),!t.networkMode&&t.persister&&(t.networkMode=`offlineFirst`),t.queryFn===ut&&(t.enabled=!1),t}defaultMutationOptions(e){return e?._defaulted?e:{...this.#n.mutations,...e?.mutationKey&&this.getMutationDefaults(e.mutationKey),...e,_defaulted:!0}}clear(){this.#e.clear(),this.#t.clear()}},ur=(e,t,n)=>{let r=n?.state.status===`error`&&typeof e.throwOnError==`function`?ft(e.throwOnError,[n.state.error,n]):e.throwOnError;(e.suspense||r)&&(t.isReset()||(e.retryOnMount=!1))},dr=e=>{v.useEffect(()=>{e.clearReset()},[e])},fr=({result:e,errorResetBoundary:t,throwOnError:n,query:r,suspense:i})=>e.isError&&!t.isReset()&&!e.isFetching&&r&&(i&&e.data===void 0||ft(n,[e.error,r])),pr=e=>{if(e.suspense){let t=1e3,n=e=>e===`static`?e:Math.max(e??t,t),r=e.staleTime;e.staleTime=typeof r==`function`?(...e)=>n(r(...e)):n(r),typeof e.gcTime==`number`&&(e.gcTime=Math.max(e.gcTime,t))}},mr=(e,t)=>e?.suspense&&t.isPending,hr=(e,t,n)=>t.fetchOptimistic(e).catch(()=>{n.clearReset()});function gr(e,t,n){let r=re(),i=ce(),a=ae(n),o=a.defaultQueryOptions(e),s=a.getQueryCache().get(o.queryHash),c=e.subscribed!==!1;o._optimisticResults=r?`isRestoring`:c?`optimistic`:void 0,pr(o),ur(o,i,s),dr(i);let[l]=v.useState(()=>new t(a,o)),u=l.getOptimisticResult(o);v.useEffect(()=>{l.setOptions(o)},[o,l]);let d=!r&&c;if(v.useSyncExternalStore(v.useCallback(e=>{let t=d?l.subscribe(T.batchCalls(e)):S;return l.updateResult(),t},[l,d]),()=>l.getCurrentResult(),()=>l.getCurrentResult()),mr(o,u))throw hr(o,l,i);if(fr({result:u,errorResetBoundary:i,throwOnError:o.throwOnError,query:s,suspense:o.suspense}))throw u.error;return o.notifyOnChangeProps?u:l.trackResult(u)}function _r(e,t){return gr(e,gn,t)}var ei=t();async function E(e,t,r=l.get()?.token){let i=await(await fetch(`/graphql`,{method:`POST`,headers:{"Content-Type":`application/json`,...r&&{Authorization:`Bearer ${r}`}},body:JSON.stringify({query:e.toString(),variables:t})}).catch(()=>{throw new p(`OFFLINE`)})).json().catch(()=>({}));if(i.errors?.[0]){let e=p.from(i.errors[0]);throw e.code===`UNAUTHENTICATED`&&r&&r===l.get()?.token&&n(`expired`),e}if(!i.data)throw new p(`UNAVAILABLE`);return i.data}function ti(e){let{pathname:t,search:n}=new URL(e,location.href);return location.origin+t+n}var ni=new lr({defaultOptions:{queries:{networkMode:`always`,retry:(e,t)=>e<2&&c(t,`OFFLINE`,`UNAVAILABLE`,`RATE_LIMITED`)}}}),D=()=>ni.invalidateQueries();async function ri(e,t){let n=await E(e,t);return await D(),n}function O(e,t,{enabled:n,keepPrevious:r}={}){return _r({queryKey:[e.toString(),t],queryFn:()=>E(e,t),enabled:n,placeholderData:r?ct:void 0})}function ii(e,t,n){return function(e,t){return gr(e,rr,t)}({queryKey:[e.toString(),t,`pages`],initialPageParam:null,queryFn:async({pageParam:r})=>n(await E(e,{...t,after:r}))??null,getNextPageParam:e=>e?.pageInfo.hasNextPage?e.pageInfo.endCursor:null,select:({pages:e})=>e.flatMap(e=>e?.nodes??[]),placeholderData:ct})}var ai=`countersign.language`,oi={},k=a(`en`);async function si(e){oi=e===`es`?(await m(async()=>{let{default:e}=await import(`./spanish-9xiIFxV8.js`);return{default:e}},[])).default:{},document.documentElement.lang=e,k.set(e)}function ci(e){return localStorage.setItem(ai,e),si(e)}function A(e,t={}){return(oi[e]??e).replace(/{(\w+)}/g,(e,n)=>t[n]?.toLocaleString(k.get())??e)}function li(e,t,n){return A(e===1?t:n,{count:e})}var ui=e=>(e.match(/\d+[xX]\d+|[A-Z]?[a-z]+|[A-Z]|\d+/g)??[]).join(`-`).toLowerCase();function di(e,t,n=[]){if(t==null)throw Error(`[lucide]: iconNode is required when icon name is used`);return{name:ui(e),size:24,node:t,...n.length>0?{aliases:n}:{}}}var fi=e=>{let t=``,n=!1;for(let r of e)r===`-`||r===`_`||r<=` `?n=t.length>0:(t.length===0?t+=r.toLowerCase():t+=n?r.toUpperCase():r,n=!1);return t},pi=e=>{let t=fi(e);return t.charAt(0).toUpperCase()+t.slice(1)},mi=(...e)=>{let t=new Set;for(let n of e)if(typeof n==`string`)for(let e of n.split(/\s+/))e&&t.add(e);return[...t].join(` `)},j={xmlns:`http://www.w3.org/2000/svg`,width:24,height:24,viewBox:`0 0 24 24`,fill:`none`,stroke:`currentColor`,"stroke-width":2,"stroke-linecap":`round`,"stroke-linejoin":`round`};function hi(e){return e!=null}function gi(e,t={}){let n=t.attributeNames??{},r=e=>n[e]??e,i=e.size??e.width??j.width,a=e.size??e.height??j.height,o=e.aliases?.filter(e=>typeof e==`string`&&e.trim()!==``).map(e=>`lucide-${e}`)??[],s=[...e.name?[`lucide-${e.name}`]:[],...o],c=t.className?.split(` `).filter(Boolean)??[],l=t.includeDefaultClasses===!1?mi(...c):mi(`lucide`,...s,...c),u=t.strokeWidth??j[`stroke-width`];if(t.absoluteStrokeWidth){let n=Number(u)*Number(e.size??e.width??j.width)/Number(t.size??t.width??j.width);Number.isFinite(n)&&(u=n)}return[`svg`,{...Object.entries(j).reduce((e,[t,n])=>(e[r(t)]=n,e),{}),...`color`in t&&t.color&&{[r(`stroke`)]:t.color},...`size`in t&&hi(t.size)&&{[r(`width`)]:t.size,[r(`height`)]:t.size},...`width`in t&&hi(t.width)&&{[r(`width`)]:t.width},...`height`in t&&hi(t.height)&&{[r(`height`)]:t.height},[r(`stroke-width`)]:u,...l&&{[r(`class`)]:l},[r(`viewBox`)]:`0 0 ${i} ${a}`,...t.hasA11yProp===!1?{[r(`aria-hidden`)]:`true`}:{},...`attributes`in t&&t.attributes},e.node.map(e=>{let[n,i,a]=e,o=t.nonScalingStroke?{[r(`vector-effect`)]:`non-scaling-stroke`,...i}:i;return a?[n,o,a]:[n,o]})]}function _i(e,t={}){return gi(e,{...t,attributeNames:{...t.attributeNames,class:`className`,"stroke-width":`strokeWidth`,"stroke-linecap":`strokeLinecap`,"stroke-linejoin":`strokeLinejoin`,"vector-effect":`vectorEffect`}})}var ea=e=>{if(typeof e!=`object`||!e)return!1;for(let t in e)if(Object.prototype.hasOwnProperty.call(e,t)&&(t.startsWith(`aria-`)||t===`role`||t===`title`)&&e[t]!=null)return!0;return!1},ta=v.createContext({}),na=()=>v.useContext(ta),ra=v.forwardRef(({color:e,size:t,width:n,height:r,strokeWidth:i,absoluteStrokeWidth:a,nonScalingStroke:o,className:s=``,children:c,iconNode:l=[],icon:u={node:l,aliases:[],size:24},...d},f)=>{let{size:p=24,strokeWidth:m=2,absoluteStrokeWidth:h=!1,nonScalingStroke:g=!1,color:_=`currentColor`,className:ee=``}=na()??{},te=ea(d),[ne,re,y=[]]=_i(u,{color:e??_,width:n??t??p,height:r??t??p,strokeWidth:i??m,absoluteStrokeWidth:a??h,nonScalingStroke:o??g,className:mi(ee,s),hasA11yProp:te,attributes:d});return v.createElement(ne,{ref:f,...re},[...y.map(([e,t])=>v.createElement(e,t)),...Array.isArray(c)?c:[c]])});function M(e,t=[],n=[]){let r=typeof e==`string`?di(e,t,n):e,i=v.forwardRef(({className:e,...t},n)=>v.createElement(ra,{ref:n,icon:r,className:e,...t}));return r.name&&(i.displayName=pi(r.name)),i}var ia={name:`arrow-down`,size:24,node:[[`path`,{d:`M12 5v14`,key:`s699le`}],[`path`,{d:`m19 12-7 7-7-7`,key:`1idqje`}]]};ia.node;var aa=M(ia),oa={name:`badge-check`,size:24,node:[[`path`,{d:`M3.85 8.62a4 4 0 0 1 4.78-4.77 4 4 0 0 1 6.74 0 4 4 0 0 1 4.78 4.78 4 4 0 0 1 0 6.74 4 4 0 0 1-4.77 4.78 4 4 0 0 1-6.75 0 4 4 0 0 1-4.78-4.77 4 4 0 0 1 0-6.76`,key:`18242g`}],[`path`,{d:`m16 9-5.5 5.5L8 12`,key:`xofnsj`}]],aliases:[`verified`]};oa.node;var sa=M(oa),ca={name:`braces`,size:24,node:[[`path`,{d:`M8 3H7a2 2 0 0 0-2 2v5a2 2 0 0 1-2 2 2 2 0 0 1 2 2v5c0 1.1.9 2 2 2h1`,key:`ezmyqa`}],[`path`,{d:`M16 21h1a2 2 0 0 0 2-2v-5c0-1.1.9-2 2-2a2 2 0 0 1-2-2V5a2 2 0 0 0-2-2h-1`,key:`e1hn23`}]],aliases:[`curly-braces`]};ca.node;var la=M(ca),ua={name:`building-complex`,size:24,node:[[`path`,{d:`M10 12h4`,key:`a56b0p`}],[`path`,{d:`M10 8h4`,key:`1sr2af`}],[`path`,{d:`M14 21v-3a2 2 0 0 0-4 0v3`,key:`1rgiei`}],[`path`,{d:`M6 10H4a2 2 0 0 0-2 2v7a2 2 0 0 0 2 2h16a2 2 0 0 0 2-2V9a2 2 0 0 0-2-2h-2`,key:`secmi2`}],[`path`,{d:`M6 21V5a2 2 0 0 1 2-2h8a2 2 0 0 1 2 2v16`,key:`16ra0t`}]],aliases:[`building-2`]};ua.node;var da=M(ua),fa={name:`calendar-clock`,size:24,node:[[`path`,{d:`M16 2v3`,key:`otl347`}],[`path`,{d:`M17 15.5v1.7l1 .625`,key:`100ewj`}],[`path`,{d:`M21 8.936V5a2 2 0 0 0-2-2H5a2 2 0 0 0-2 2v14a2 2 0 0 0 2 2h3.935`,key:`bb81qd`}],[`path`,{d:`M3 9h9.873`,key:`7y8bi6`}],[`path`,{d:`M8 2v3`,key:`1ioesn`}],[`circle`,{cx:`17`,cy:`17`,r:`5`,key:`1op1d2`}]]};fa.node;var pa=M(fa),ma={name:`camera`,size:24,node:[[`path`,{d:`M13.997 4a2 2 0 0 1 1.76 1.05l.486.9A2 2 0 0 0 18.003 7H20a2 2 0 0 1 2 2v9a2 2 0 0 1-2 2H4a2 2 0 0 1-2-2V9a2 2 0 0 1 2-2h1.997a2 2 0 0 0 1.759-1.048l.489-.904A2 2 0 0 1 10.004 4z`,key:`18u6gg`}],[`circle`,{cx:`12`,cy:`13`,r:`3`,key:`1vg3eu`}]]};ma.node;var ha=M(ma),ga={name:`check-check`,size:24,node:[[`path`,{d:`M18 6 7 17l-5-5`,key:`116fxf`}],[`path`,{d:`m22 10-7.5 7.5L13 16`,key:`ke71qq`}]]};ga.node;var _a=M(ga),eo={name:`chevron-left`,size:24,node:[[`path`,{d:`m15 18-6-6 6-6`,key:`1wnfg3`}]]};eo.node;var to=M(eo),no={name:`circle-check`,size:24,node:[[`circle`,{cx:`12`,cy:`12`,r:`10`,key:`1mglay`}],[`path`,{d:`m16 9-5.5 5.5L8 12`,key:`xofnsj`}]],aliases:[`check-circle-2`]};no.node;var ro=M(no),io={name:`circle-exclamation-point`,size:24,node:[[`circle`,{cx:`12`,cy:`12`,r:`10`,key:`1mglay`}],[`line`,{x1:`12`,x2:`12`,y1:`8`,y2:`12`,key:`1pkeuh`}],[`line`,{x1:`12`,x2:`12.01`,y1:`16`,y2:`16`,key:`4dfq90`}]],aliases:[`alert-circle`,`circle-alert`]};io.node;var ao=M(io),oo={name:`download`,size:24,node:[[`path`,{d:`M12 15V3`,key:`m9g1x1`}],[`path`,{d:`M21 15v4a2 2 0 0 1-2 2H5a2 2 0 0 1-2-2v-4`,key:`ih7n3h`}],[`path`,{d:`m7 10 5 5 5-5`,key:`brsn70`}]]};oo.node;var so=M(oo),co={name:`eraser`,size:24,node:[[`path`,{d:`M21 21H8a2 2 0 0 1-1.42-.587l-3.994-3.999a2 2 0 0 1 0-2.828l10-10a2 2 0 0 1 2.829 0l5.999 6a2 2 0 0 1 0 2.828L12.834 21`,key:`g5wo59`}],[`path`,{d:`m5.082 11.09 8.828 8.828`,key:`1wx5vj`}]]};co.node;var lo=M(co),uo={name:`external-link`,size:24,node:[[`path`,{d:`M15 3h6v6`,key:`1q9fwt`}],[`path`,{d:`M10 14 21 3`,key:`gplh6r`}],[`path`,{d:`M18 13v6a2 2 0 0 1-2 2H5a2 2 0 0 1-2-2V8a2 2 0 0 1 2-2h6`,key:`a6xqqp`}]]};uo.node;var fo=M(uo),po={name:`file-badge`,size:24,node:[[`path`,{d:`M13 22h5a2 2 0 0 0 2-2V8a2.4 2.4 0 0 0-.706-1.706l-3.588-3.588A2.4 2.4 0 0 0 14 2H6a2 2 0 0 0-2 2v3.3`,key:`cvl1xm`}],[`path`,{d:`M14 2v5a1 1 0 0 0 1 1h5`,key:`wfsgrz`}],[`path`,{d:`m7.69 16.479 1.29 4.88a.5.5 0 0 1-.698.591l-1.843-.849a1 1 0 0 0-.879.001l-1.846.85a.5.5 0 0 1-.692-.593l1.29-4.88`,key:`1ff7gj`}],[`circle`,{cx:`6`,cy:`14`,r:`3`,key:`a1xfv6`}]],aliases:[`file-badge-2`]};po.node;var mo=M(po),ho={name:`file-image`,size:24,node:[[`path`,{d:`M6 22a2 2 0 0 1-2-2V4a2 2 0 0 1 2-2h8a2.4 2.4 0 0 1 1.704.706l3.588 3.588A2.4 2.4 0 0 1 20 8v12a2 2 0 0 1-2 2z`,key:`1oefj6`}],[`path`,{d:`M14 2v5a1 1 0 0 0 1 1h5`,key:`wfsgrz`}],[`circle`,{cx:`10`,cy:`12`,r:`2`,key:`737tya`}],[`path`,{d:`m20 17-1.296-1.296a2.41 2.41 0 0 0-3.408 0L9 22`,key:`wt3hpn`}]]};ho.node;var go=M(ho),_o={name:`file-lock`,size:24,node:[[`path`,{d:`M4 9.8V4a2 2 0 0 1 2-2h8a2.4 2.4 0 0 1 1.706.706l3.588 3.588A2.4 2.4 0 0 1 20 8v12a2 2 0 0 1-2 2h-3`,key:`1432pc`}],[`path`,{d:`M14 2v5a1 1 0 0 0 1 1h5`,key:`wfsgrz`}],[`path`,{d:`M9 17v-2a2 2 0 0 0-4 0v2`,key:`168m41`}],[`rect`,{width:`8`,height:`5`,x:`3`,y:`17`,rx:`1`,key:`o8vfew`}]],aliases:[`file-lock-2`]};_o.node;var es=M(_o),ts={name:`file-text`,size:24,node:[[`path`,{d:`M6 22a2 2 0 0 1-2-2V4a2 2 0 0 1 2-2h8a2.4 2.4 0 0 1 1.704.706l3.588 3.588A2.4 2.4 0 0 1 20 8v12a2 2 0 0 1-2 2z`,key:`1oefj6`}],[`path`,{d:`M14 2v5a1 1 0 0 0 1 1h5`,key:`wfsgrz`}],[`path`,{d:`M10 9H8`,key:`b1mrlr`}],[`path`,{d:`M16 13H8`,key:`t4e002`}],[`path`,{d:`M16 17H8`,key:`z1uh3a`}]]};ts.node;var ns=M(ts),rs={name:`file-up`,size:24,node:[[`path`,{d:`M6 22a2 2 0 0 1-2-2V4a2 2 0 0 1 2-2h8a2.4 2.4 0 0 1 1.704.706l3.588 3.588A2.4 2.4 0 0 1 20 8v12a2 2 0 0 1-2 2z`,key:`1oefj6`}],[`path`,{d:`M14 2v5a1 1 0 0 0 1 1h5`,key:`wfsgrz`}],[`path`,{d:`M12 12v6`,key:`3ahymv`}],[`path`,{d:`m15 15-3-3-3 3`,key:`15xj92`}]]};rs.node;var is=M(rs),as={name:`files`,size:24,node:[[`path`,{d:`M15 2h-4a2 2 0 0 0-2 2v11a2 2 0 0 0 2 2h8a2 2 0 0 0 2-2V8`,key:`14sh0y`}],[`path`,{d:`M16.706 2.706A2.4 2.4 0 0 0 15 2v5a1 1 0 0 0 1 1h5a2.4 2.4 0 0 0-.706-1.706z`,key:`1970lx`}],[`path`,{d:`M5 7a2 2 0 0 0-2 2v11a2 2 0 0 0 2 2h8a2 2 0 0 0 1.732-1`,key:`l4dndm`}]]};as.node;var os=M(as),ss={name:`id-card`,size:24,node:[[`path`,{d:`M13 19a4 4 0 0 0-8 0`,key:`dyctgp`}],[`path`,{d:`M16 10h2`,key:`8sgtl7`}],[`path`,{d:`M16 14h2`,key:`epxaof`}],[`circle`,{cx:`9`,cy:`12`,r:`3`,key:`u3jwor`}],[`rect`,{x:`2`,y:`5`,width:`20`,height:`14`,rx:`2`,key:`qneu4z`}]]};ss.node;var cs=M(ss),ls={name:`inbox`,size:24,node:[[`polyline`,{points:`22 12 16 12 14 15 10 15 8 12 2 12`,key:`o97t9d`}],[`path`,{d:`M5.45 5.11 2 12v6a2 2 0 0 0 2 2h16a2 2 0 0 0 2-2v-6l-3.45-6.89A2 2 0 0 0 16.76 4H7.24a2 2 0 0 0-1.79 1.11`,key:`1gpv7n`}]]};ls.node;var us=M(ls),ds={name:`info`,size:24,node:[[`circle`,{cx:`12`,cy:`12`,r:`10`,key:`1mglay`}],[`path`,{d:`M12 16v-4`,key:`1dtifu`}],[`path`,{d:`M12 8h.01`,key:`e9boi3`}]]};ds.node;var fs=M(ds),ps={name:`layout-dashboard`,size:24,node:[[`rect`,{width:`7`,height:`9`,x:`3`,y:`3`,rx:`1`,key:`10lvy0`}],[`rect`,{width:`7`,height:`5`,x:`14`,y:`3`,rx:`1`,key:`16une8`}],[`rect`,{width:`7`,height:`9`,x:`14`,y:`12`,rx:`1`,key:`1hutg5`}],[`rect`,{width:`7`,height:`5`,x:`3`,y:`16`,rx:`1`,key:`ldoo1y`}]]};ps.node;var ms=M(ps),hs={name:`loader-circle`,size:24,node:[[`path`,{d:`M21 12a9 9 0 1 1-6.219-8.56`,key:`13zald`}]],aliases:[`loader-2`]};hs.node;var gs=M(hs),_s={name:`log-out`,size:24,node:[[`path`,{d:`m16 17 5-5-5-5`,key:`1bji2h`}],[`path`,{d:`M21 12H9`,key:`dn1m92`}],[`path`,{d:`M9 21H5a2 2 0 0 1-2-2V5a2 2 0 0 1 2-2h4`,key:`1uf3rs`}]]};_s.node;var ec=M(_s),tc={name:`paperclip`,size:24,node:[[`path`,{d:`m16 6-8.414 8.586a2 2 0 0 0 2.829 2.829l8.414-8.586a4 4 0 1 0-5.657-5.657l-8.379 8.551a6 6 0 1 0 8.485 8.485l8.379-8.551`,key:`1miecu`}]]};tc.node;var nc=M(tc),rc={name:`pen-line`,size:24,node:[[`path`,{d:`M13 21h8`,key:`1jsn5i`}],[`path`,{d:`M21.174 6.812a1 1 0 0 0-3.986-3.987L3.842 16.174a2 2 0 0 0-.5.83l-1.321 4.352a.5.5 0 0 0 .623.622l4.353-1.32a2 2 0 0 0 .83-.497z`,key:`1a8usu`}]],aliases:[`edit-3`]};rc.node;var ic=M(rc),ac={name:`plus`,size:24,node:[[`path`,{d:`M5 12h14`,key:`1ays0h`}],[`path`,{d:`M12 5v14`,key:`s699le`}]]};ac.node;var oc=M(ac),sc={name:`receipt-text`,size:24,node:[[`path`,{d:`M13 16H8`,key:`wsln4y`}],[`path`,{d:`M14 8H8`,key:`1l3xfs`}],[`path`,{d:`M16 12H8`,key:`1fr5h0`}],[`path`,{d:`M4 3a1 1 0 0 1 1-1 1.3 1.3 0 0 1 .7.2l.933.6a1.3 1.3 0 0 0 1.4 0l.934-.6a1.3 1.3 0 0 1 1.4 0l.933.6a1.3 1.3 0 0 0 1.4 0l.933-.6a1.3 1.3 0 0 1 1.4 0l.934.6a1.3 1.3 0 0 0 1.4 0l.933-.6A1.3 1.3 0 0 1 19 2a1 1 0 0 1 1 1v18a1 1 0 0 1-1 1 1.3 1.3 0 0 1-.7-.2l-.933-.6a1.3 1.3 0 0 0-1.4 0l-.934.6a1.3 1.3 0 0 1-1.4 0l-.933-.6a1.3 1.3 0 0 0-1.4 0l-.933.6a1.3 1.3 0 0 1-1.4 0l-.934-.6a1.3 1.3 0 0 0-1.4 0l-.933.6a1.3 1.3 0 0 1-.7.2 1 1 0 0 1-1-1z`,key:`ycz6yz`}]]};sc.node;var cc=M(sc),lc={name:`search-x`,size:24,node:[[`path`,{d:`m13.5 8.5-5 5`,key:`1cs55j`}],[`path`,{d:`m8.5 8.5 5 5`,key:`a8mexj`}],[`circle`,{cx:`11`,cy:`11`,r:`8`,key:`4ej97u`}],[`path`,{d:`m21 21-4.3-4.3`,key:`1qie3q`}]]};lc.node;var uc=M(lc),dc={name:`search`,size:24,node:[[`path`,{d:`m21 21-4.34-4.34`,key:`14j7rj`}],[`circle`,{cx:`11`,cy:`11`,r:`8`,key:`4ej97u`}]]};dc.node;var fc=M(dc),pc={name:`settings`,size:24,node:[[`path`,{d:`M9.671 4.136a2.34 2.34 0 0 1 4.659 0 2.34 2.34 0 0 0 3.319 1.915 2.34 2.34 0 0 1 2.33 4.033 2.34 2.34 0 0 0 0 3.831 2.34 2.34 0 0 1-2.33 4.033 2.34 2.34 0 0 0-3.319 1.915 2.34 2.34 0 0 1-4.659 0 2.34 2.34 0 0 0-3.32-1.915 2.34 2.34 0 0 1-2.33-4.033 2.34 2.34 0 0 0 0-3.831A2.34 2.34 0 0 1 6.35 6.051a2.34 2.34 0 0 0 3.319-1.915`,key:`1i5ecw`}],[`circle`,{cx:`12`,cy:`12`,r:`3`,key:`1v7zrd`}]]};pc.node;var mc=M(pc),hc={name:`shield-off`,size:24,node:[[`path`,{d:`m2 2 20 20`,key:`1ooewy`}],[`path`,{d:`M5 5a1 1 0 0 0-1 1v7c0 5 3.5 7.5 7.67 8.94a1 1 0 0 0 .67.01c2.35-.82 4.48-1.97 5.9-3.71`,key:`1jlk70`}],[`path`,{d:`M9.309 3.652A12.3 12.3 0 0 0 11.24 2.28a1.17 1.17 0 0 1 1.52 0C14.51 3.81 17 5 19 5a1 1 0 0 1 1 1v7a10 10 0 0 1-.08 1.264`,key:`1nm52a`}]]};hc.node;var gc=M(hc),_c={name:`shield`,size:24,node:[[`path`,{d:`M20 13c0 5-3.5 7.5-7.66 8.95a1 1 0 0 1-.67-.01C7.5 20.5 4 18 4 13V6a1 1 0 0 1 1-1c2 0 4.5-1.2 6.24-2.72a1.17 1.17 0 0 1 1.52 0C14.51 3.81 17 5 19 5a1 1 0 0 1 1 1z`,key:`oel41y`}]]};_c.node;var el=M(_c),tl={name:`trash`,size:24,node:[[`path`,{d:`M10 11v6`,key:`nco0om`}],[`path`,{d:`M14 11v6`,key:`outv1u`}],[`path`,{d:`M19 6v14a2 2 0 0 1-2 2H7a2 2 0 0 1-2-2V6`,key:`miytrc`}],[`path`,{d:`M3 6h18`,key:`d0wm0j`}],[`path`,{d:`M8 6V4a2 2 0 0 1 2-2h4a2 2 0 0 1 2 2v2`,key:`e791ji`}]],aliases:[`trash-2`]};tl.node;var nl=M(tl),rl={name:`triangle-exclamation-point`,size:24,node:[[`path`,{d:`m21.73 18-8-14a2 2 0 0 0-3.48 0l-8 14A2 2 0 0 0 4 21h16a2 2 0 0 0 1.73-3`,key:`wmoenq`}],[`path`,{d:`M12 9v4`,key:`juzpu7`}],[`path`,{d:`M12 17h.01`,key:`p32p05`}]],aliases:[`alert-triangle`,`triangle-alert`]};rl.node;var il=M(rl),al={name:`user`,size:24,node:[[`path`,{d:`M19 21v-2a4 4 0 0 0-4-4H9a4 4 0 0 0-4 4v2`,key:`975kel`}],[`circle`,{cx:`12`,cy:`7`,r:`4`,key:`17ys0d`}]]};al.node;var ol=M(al),sl={name:`users`,size:24,node:[[`path`,{d:`M16 21v-2a4 4 0 0 0-4-4H6a4 4 0 0 0-4 4v2`,key:`1yyitq`}],[`path`,{d:`M16 3.128a4 4 0 0 1 0 7.744`,key:`16gr8j`}],[`path`,{d:`M22 21v-2a4 4 0 0 0-3-3.87`,key:`kshegd`}],[`circle`,{cx:`9`,cy:`7`,r:`4`,key:`nufk8`}]]};sl.node;var cl=M(sl),ll={name:`wifi-off`,size:24,node:[[`path`,{d:`M12 20h.01`,key:`zekei9`}],[`path`,{d:`M8.5 16.429a5 5 0 0 1 7 0`,key:`1bycff`}],[`path`,{d:`M5 12.859a10 10 0 0 1 5.17-2.69`,key:`1dl1wf`}],[`path`,{d:`M19 12.859a10 10 0 0 0-2.007-1.523`,key:`4k23kn`}],[`path`,{d:`M2 8.82a15 15 0 0 1 4.177-2.643`,key:`1grhjp`}],[`path`,{d:`M22 8.82a15 15 0 0 0-11.288-3.764`,key:`z3jwby`}],[`path`,{d:`m2 2 20 20`,key:`1ooewy`}]]};ll.node;var ul=M(ll),dl={name:`x`,size:24,node:[[`path`,{d:`M18 6 6 18`,key:`1bl5f8`}],[`path`,{d:`m6 6 12 12`,key:`d8bk6v`}]]};dl.node;var fl=M(dl),pl={name:`zoom-in`,size:24,node:[[`circle`,{cx:`11`,cy:`11`,r:`8`,key:`4ej97u`}],[`line`,{x1:`21`,x2:`16.65`,y1:`21`,y2:`16.65`,key:`13gj7c`}],[`line`,{x1:`11`,x2:`11`,y1:`8`,y2:`14`,key:`1vmskp`}],[`line`,{x1:`8`,x2:`14`,y1:`11`,y2:`11`,key:`durymu`}]]};pl.node;var ml=M(pl),hl={name:`zoom-out`,size:24,node:[[`circle`,{cx:`11`,cy:`11`,r:`8`,key:`4ej97u`}],[`line`,{x1:`21`,x2:`16.65`,y1:`21`,y2:`16.65`,key:`13gj7c`}],[`line`,{x1:`8`,x2:`14`,y1:`11`,y2:`11`,key:`durymu`}]]};hl.node;var gl=M(hl),_l=ee((e=>{var t=r(),n=typeof Object.is==`function`?Object.is:function(e,t){return e===t&&(e!==0||1/e==1/t)||e!==e&&t!==t},i=t.useState,a=t.useEffect,o=t.useLayoutEffect,s=t.useDebugValue;function c(e){var t=e.getSnapshot;e=e.value;try{var r=t();return!n(e,r)}catch{return!0}}var l=typeof window>`u`||window.document===void 0||window.document.createElement===void 0?function(e,t){return t()}:function(e,t){var n=t(),r=i({inst:{value:n,getSnapshot:t}}),l=r[0].inst,u=r[1];return o(function(){l.value=n,l.getSnapshot=t,c(l)&&u({inst:l})},[e,n,t]),a(function(){return c(l)&&u({inst:l}),e(function(){c(l)&&u({inst:l})})},[e]),s(n),n};e.useSyncExternalStore=t.useSyncExternalStore===void 0?l:t.useSyncExternalStore})),eu=ee(((e,t)=>{t.exports=_l()}))(),tu=v.useInsertionEffect,nu=typeof window<`u`&&window.document!==void 0&&window.document.createElement!==void 0?v.useLayoutEffect:v.useEffect,ru=tu||nu,iu=e=>{let t=v.useRef([e,(...e)=>t[0](...e)]).current;return ru(()=>{t[0]=e}),t[1]},au=[`popstate`,`pushState`,`replaceState`,`hashchange`],ou=[],su=()=>ou.forEach(e=>e()),cu=e=>(ou.push(e)===1&&au.forEach(e=>addEventListener(e,su)),()=>{(ou=ou.filter(t=>t!==e)).length||au.forEach(e=>removeEventListener(e,su))}),lu=(e,t)=>(0,eu.useSyncExternalStore)(cu,e,t),uu=()=>location.search,du=({ssrSearch:e}={})=>lu(uu,e==null?uu:()=>e),fu=()=>location.pathname,pu=({ssrPath:e}={})=>lu(fu,e==null?fu:()=>e),N=(e,{replace:t=!1,state:n=null}={})=>history[t?`replaceState`:`pushState`](n,``,e),mu=e=>[pu(e),N],hu=Symbol.for(`wouter_v3`);if(typeof history<`u`&&window[hu]===void 0){for(let e of[`pushState`,`replaceState`]){let t=history[e];history[e]=function(){let n=t.apply(this,arguments),r=new Event(e);return r.arguments=arguments,dispatchEvent(r),n}}Object.defineProperty(window,hu,{value:!0})}var gu=(e=``)=>e===`/`?``:e,_u=(e,t)=>e[0]===`~`?e.slice(1):gu(t)+e,ed=(e,t)=>(e=td(gu(e)),t=td(t),!e||(t.toLowerCase()+`/`).startsWith(e.toLowerCase()+`/`)?t.slice(e.length)||`/`:`~`+t),td=e=>{try{return e.includes(`%`)?decodeURI(e):e}catch{return e}},nd=e=>td(e[0]===`?`?e.slice(1):e),rd={hook:mu,searchHook:du,parser:function(e,t){if(e instanceof RegExp)return{keys:!1,pattern:e};var n,r,i,a,o=[],s=``,c=e.split(`/`);for(c[0]||c.shift();i=c.shift();)(n=i[0])===`*`?(o.push(n),s+=i[1]===`?`?`(?:/(.*))?`:`/(.*)`):n===`:`?(r=i.indexOf(`?`,1),a=i.indexOf(`.`,1),o.push(i.substring(1,~r?r:~a?a:i.length)),s+=~r&&!~a?`(?:/([^/]+?))?`:`/([^/]+?)`,~a&&(s+=(~r?`?`:``)+`\\`+i.substring(a))):s+=`/`+i;return{keys:o,pattern:RegExp(`^`+s+(t?`(?=$|/)`:`/?$`),`i`)}},base:``,ssrPath:void 0,ssrSearch:void 0,ssrContext:void 0,hrefs:e=>e,aroundNav:(e,t,n)=>e(t,n)},id=(0,v.createContext)(rd),P=()=>(0,v.useContext)(id),ad={},od=(0,v.createContext)(ad),sd=()=>(0,v.useContext)(od),cd=(e,t=e.base)=>ed(t,e.hook(e)[0]),ld=e=>{let[t,n]=e.hook(e);return[ed(e.base,t),iu((t,r)=>e.aroundNav(n,_u(t,e.base),r))]},ud=()=>ld(P()),dd=()=>{let e=P();return nd(e.searchHook(e))},fd=(e,t,n,r)=>{let{pattern:i,keys:a}=t instanceof RegExp?{pattern:t}:e(t||`*`,r),o=i.exec(n);if(!o)return[!1,null];let s={};for(let e=1;e<o.length;e++)s[e-1]=o[e];if(a)for(let e=0;e<a.length;e++)s[a[e]]=o[e+1];else Object.assign(s,o.groups);return r?[!0,s,o[0]]:[!0,s]},pd=({children:e,...t})=>{let n=P(),r=t.hook?rd:n,i=r;if(t.ssrPath){let[e,n=t.ssrSearch??``]=t.ssrPath.split(`?`);e&&(t.ssrSearch=n,t.ssrPath=e)}t.hrefs=t.hrefs??t.hook?.hrefs,t.searchHook=t.searchHook??t.hook?.searchHook;let a=(0,v.useRef)(r),o=a.current,s=o;for(let e in r){let n=e===`base`?r[e]+(t[e]??``):t[e]??r[e];n!==s[e]&&(o===s&&(a.current=s={...s}),s[e]=n),(n!==r[e]||n!==i[e])&&(i=s)}return(0,v.createElement)(id.Provider,{value:i},e)},md=({children:e,component:t},n)=>t?(0,v.createElement)(t,{params:n}):typeof e==`function`?e(n):e,hd=e=>{let t=(0,v.useRef)(ad),n=t.current,r=Object.keys(e);return t.current=r.length!==Object.keys(n).length||r.some(t=>e[t]!==n[t])?e:n};function gd(){let[e,t]=ud(),n=dd(),r=(0,v.useMemo)(()=>new URLSearchParams(n),[n]),i=r;return[r,iu((n,r)=>{i=new URLSearchParams(typeof n==`function`?n(i):n);let a=i.toString();t(e+(a?`?`+a:``),r)})]}var F=({path:e,nest:t,match:n,...r})=>{let i=P(),a=cd(i),[o,s,c]=n??fd(i.parser,e,a,t),l=hd({...sd(),...s});if(!o)return null;let u=md(r,l);return(0,v.createElement)(od.Provider,{value:l},c?(0,v.createElement)(pd,{base:c},u):u)},I=(0,v.forwardRef)((e,t)=>{let n=P(),[r,i]=ld(n),{to:a=``,href:o=a,onClick:s,asChild:c,children:l,className:u,replace:d,state:f,transition:p,...m}=e;return m.onClick=iu(t=>{t.ctrlKey||t.metaKey||t.altKey||t.shiftKey||t.button!==0||(s?.(t),t.defaultPrevented||(t.preventDefault(),i(o,e)))}),m.href=n.hrefs(o[0]===`~`?o.slice(1):n.base+o,n),u!==void 0&&(m.className=u?.call?u(r===o):u),t&&(m.ref=t),c&&(0,v.isValidElement)(l)?(0,v.cloneElement)(l,m):(0,v.createElement)(`a`,m,l)}),_d=(e,t=[])=>{if(Array.isArray(e))for(let n of e)_d(n&&n.type===v.Fragment?n.props.children:n,t);else t.push(e);return t},ef=({children:e,location:t})=>{let n=P(),r=cd(n);for(let i of _d(e)){let e=0;if((0,v.isValidElement)(i)&&(e=fd(n.parser,i.props.path,t||r,i.props.nest))[0])return(0,v.cloneElement)(i,{match:e})}return null},tf=e=>{let{to:t,href:n=t}=e,r=P(),[,i]=ld(r),a=iu(()=>i(t||n,e)),{ssrContext:o}=r;return nu(()=>{a()},[]),o&&(o.redirectTo=t),null},L=class extends String{__apiType;value;__meta__;constructor(e,t){super(e),this.value=e,this.__meta__=t}toString(){return this.value}};new L(`
    fragment Person on User {
  id
  name
  email
  externalId
  locale
  isActive
  role {
    key
    name
  }
  memberships {
    relation
    unit {
      id
      name
    }
  }
}
    `,{fragmentName:`Person`}),new L(`
    fragment ListedUnit on Unit {
  id
  name
  share
  endsOn
  members(first: 4) {
    totalCount
    nodes {
      name
    }
  }
}
    `,{fragmentName:`ListedUnit`}),new L(`
    fragment Level on Permission {
  level
  resource {
    key
  }
}
    `,{fragmentName:`Level`}),new L(`
    fragment RosterResult on ImportRosterPayload {
  applied
  created
  updated
  unchanged
  preview {
    line
    name
    email
    role
    unit
    relation
    share
    endsOn
  }
  problems {
    line
    column
    message
  }
}
    `,{fragmentName:`RosterResult`}),new L(`
    fragment Page on PageInfo {
  hasNextPage
  endCursor
}
    `,{fragmentName:`Page`}),new L(`
    fragment Pictured on File {
  id
  contentType
  thumbnail {
    url
  }
}
    `,{fragmentName:`Pictured`}),new L(`
    fragment Progress on SigningProgress {
  versionId
  status
  required
  signed
  declined
  pending
  percent
}
    `,{fragmentName:`Progress`}),new L(`
    fragment Request on SigningRequest {
  method
  deadline
  countBy
  quorum {
    numerator
    denominator
    mustExceed
  }
}
    `,{fragmentName:`Request`}),new L(`
    fragment SignerNames on SignerConnection {
  totalCount
  nodes {
    user {
      id
      name
      role {
        key
      }
    }
  }
}
    `,{fragmentName:`SignerNames`}),new L(`
    fragment SigningCard on Document {
  id
  title
  viewerCan
  currentVersion {
    createdAt
    signingStatus
    file {
      ...Pictured
    }
    signingProgress {
      ...Progress
    }
    signingRequest {
      ...Request
      signed: signers(state: SIGNED, first: 8) {
        ...SignerNames
      }
      pending: signers(state: PENDING, first: 8) {
        ...SignerNames
      }
      waiting: signers(state: WAITING, first: 4) {
        ...SignerNames
      }
      declined: signers(state: DECLINED, first: 4) {
        ...SignerNames
      }
    }
  }
}
    fragment Progress on SigningProgress {
  versionId
  status
  required
  signed
  declined
  pending
  percent
}
fragment SignerNames on SignerConnection {
  totalCount
  nodes {
    user {
      id
      name
      role {
        key
      }
    }
  }
}
fragment Pictured on File {
  id
  contentType
  thumbnail {
    url
  }
}
fragment Request on SigningRequest {
  method
  deadline
  countBy
  quorum {
    numerator
    denominator
    mustExceed
  }
}`,{fragmentName:`SigningCard`}),new L(`
    fragment ListedVersion on DocumentVersion {
  id
  number
  createdAt
  signingStatus
  expiresOn
  file {
    ...Pictured
  }
}
    fragment Pictured on File {
  id
  contentType
  thumbnail {
    url
  }
}`,{fragmentName:`ListedVersion`}),new L(`
    fragment ListedDocument on Document {
  id
  title
  type
  category
  status
  tags
  updatedAt
  isOnLegalHold
  legalHoldReason
  subject {
    name
  }
  supersededBy {
    id
  }
  currentVersion {
    ...ListedVersion
  }
  draft {
    ...ListedVersion
  }
}
    fragment ListedVersion on DocumentVersion {
  id
  number
  createdAt
  signingStatus
  expiresOn
  file {
    ...Pictured
  }
}
fragment Pictured on File {
  id
  contentType
  thumbnail {
    url
  }
}`,{fragmentName:`ListedDocument`}),new L(`
    fragment StoredFile on File {
  ...Pictured
  name
  size
  checksum
  pageCount
  download {
    expiresIn
  }
}
    fragment Pictured on File {
  id
  contentType
  thumbnail {
    url
  }
}`,{fragmentName:`StoredFile`}),new L(`
    fragment Version on DocumentVersion {
  id
  number
  status
  signingStatus
  changeSummary
  createdAt
  issuedAt
  expiresOn
  uploadedBy {
    name
  }
  file {
    ...StoredFile
  }
}
    fragment Pictured on File {
  id
  contentType
  thumbnail {
    url
  }
}
fragment StoredFile on File {
  ...Pictured
  name
  size
  checksum
  pageCount
  download {
    expiresIn
  }
}`,{fragmentName:`Version`}),new L(`
    fragment FullDocument on Document {
  id
  title
  description
  type
  category
  status
  tags
  isPublic
  viewerCan
  createdAt
  updatedAt
  deletedAt
  registeredAt
  erasesOn
  isOnLegalHold
  legalHoldReason
  requiredRole {
    key
    name
  }
  subject {
    id
    name
  }
  unit {
    id
    name
  }
  createdBy {
    name
  }
  consent {
    givenAt
  }
  supersededBy {
    id
  }
  currentVersion {
    ...Version
    isExpired
    viewerSignature {
      id
    }
    signingRequest {
      method
      deadline
      viewerSigner {
        state
      }
    }
  }
  draft {
    ...Version
  }
  versions(first: 100) {
    nodes {
      id
      number
      status
    }
  }
  newest: versions(first: 1) {
    nodes {
      ...Version
    }
  }
}
    fragment Version on DocumentVersion {
  id
  number
  status
  signingStatus
  changeSummary
  createdAt
  issuedAt
  expiresOn
  uploadedBy {
    name
  }
  file {
    ...StoredFile
  }
}
fragment Pictured on File {
  id
  contentType
  thumbnail {
    url
  }
}
fragment StoredFile on File {
  ...Pictured
  name
  size
  checksum
  pageCount
  download {
    expiresIn
  }
}`,{fragmentName:`FullDocument`}),new L(`
    fragment Attachment on Attachment {
  id
  caption
  createdAt
  deletedAt
  uploadedBy {
    name
  }
  file {
    ...StoredFile
  }
}
    fragment Pictured on File {
  id
  contentType
  thumbnail {
    url
  }
}
fragment StoredFile on File {
  ...Pictured
  name
  size
  checksum
  pageCount
  download {
    expiresIn
  }
}`,{fragmentName:`Attachment`}),new L(`
    fragment Limits on FileLimits {
  maxBytes
  contentTypes
}
    `,{fragmentName:`Limits`}),new L(`
    fragment TypeRules on DocumentTypeRules {
  type
  reminderDays
  reminderNote
  consentText
  retentionDays
  fileLimits {
    ...Limits
  }
}
    fragment Limits on FileLimits {
  maxBytes
  contentTypes
}`,{fragmentName:`TypeRules`}),new L(`
    fragment Grant on Grant {
  id
  canView
  canDownload
  canEdit
  expiresAt
  user {
    id
    name
  }
  unit {
    id
    name
  }
  role {
    key
    name
  }
  grantedBy {
    name
  }
}
    `,{fragmentName:`Grant`}),new L(`
    fragment Explanation on AccessExplanation {
  allowed
  rule
  reason
}
    `,{fragmentName:`Explanation`}),new L(`
    fragment OwnSignature on Signature {
  id
  signerName
  signedAt
  signedOn
  type
  data
  hash
}
    `,{fragmentName:`OwnSignature`}),new L(`
    fragment VersionToSign on DocumentVersion {
  id
  number
  status
  signingStatus
  isExpired
  file {
    ...StoredFile
  }
  document {
    id
    title
    description
    deletedAt
    subject {
      id
    }
  }
  viewerSignature {
    ...OwnSignature
  }
  signingRequest {
    method
    consentText
    deadline
    requestedBy {
      name
    }
    viewerSigner {
      state
      isBlocked
      signingUrl
    }
  }
}
    fragment Pictured on File {
  id
  contentType
  thumbnail {
    url
  }
}
fragment StoredFile on File {
  ...Pictured
  name
  size
  checksum
  pageCount
  download {
    expiresIn
  }
}
fragment OwnSignature on Signature {
  id
  signerName
  signedAt
  signedOn
  type
  data
  hash
}`,{fragmentName:`VersionToSign`}),new L(`
    fragment SigningVersion on DocumentVersion {
  id
  number
  status
  signingStatus
  signedAt
  revocationReason
  isExpired
  signingProgress {
    ...Progress
  }
  signingRequest {
    ...Request
    consentText
    requestedAt
    requestedBy {
      name
    }
    requireVerifiedIdentity
    signedFile {
      id
    }
    groups {
      step
      user {
        id
        name
      }
      unit {
        id
        name
      }
      role {
        key
        name
      }
    }
  }
}
    fragment Progress on SigningProgress {
  versionId
  status
  required
  signed
  declined
  pending
  percent
}
fragment Request on SigningRequest {
  method
  deadline
  countBy
  quorum {
    numerator
    denominator
    mustExceed
  }
}`,{fragmentName:`SigningVersion`}),new L(`
    fragment ListedSignature on Signature {
  id
  signerName
  method
  type
  signedAt
  signedOn
  recordedBy {
    name
  }
  units {
    name
  }
  scan {
    id
    name
    download {
      expiresIn
    }
  }
}
    `,{fragmentName:`ListedSignature`});var nf=new L(`
    query People($search: String, $role: String, $after: String) {
  users(search: $search, role: $role, after: $after) {
    pageInfo {
      ...Page
    }
    nodes {
      ...Person
    }
  }
}
    fragment Person on User {
  id
  name
  email
  externalId
  locale
  isActive
  role {
    key
    name
  }
  memberships {
    relation
    unit {
      id
      name
    }
  }
}
fragment Page on PageInfo {
  hasNextPage
  endCursor
}`),rf=new L(`
    query Units($search: String, $after: String) {
  units(search: $search, after: $after) {
    pageInfo {
      ...Page
    }
    nodes {
      ...ListedUnit
    }
  }
}
    fragment ListedUnit on Unit {
  id
  name
  share
  endsOn
  members(first: 4) {
    totalCount
    nodes {
      name
    }
  }
}
fragment Page on PageInfo {
  hasNextPage
  endCursor
}`),af=new L(`
    query UnitMembers($unitId: ID!, $after: String) {
  users(unitId: $unitId, after: $after) {
    pageInfo {
      ...Page
    }
    nodes {
      ...Person
    }
  }
}
    fragment Person on User {
  id
  name
  email
  externalId
  locale
  isActive
  role {
    key
    name
  }
  memberships {
    relation
    unit {
      id
      name
    }
  }
}
fragment Page on PageInfo {
  hasNextPage
  endCursor
}`),of=new L(`
    query Matrix {
  resources {
    key
    label
  }
  roles {
    key
    name
    rank
    defaults {
      ...Level
    }
  }
}
    fragment Level on Permission {
  level
  resource {
    key
  }
}`),sf=new L(`
    query PeopleLevels($search: String, $after: String) {
  users(search: $search, after: $after) {
    pageInfo {
      ...Page
    }
    nodes {
      id
      name
      isActive
      role {
        name
      }
      permissions {
        ...Level
      }
    }
  }
}
    fragment Level on Permission {
  level
  resource {
    key
  }
}
fragment Page on PageInfo {
  hasNextPage
  endCursor
}`),cf=new L(`
    mutation CreateUser($input: CreateUserInput!) {
  createUser(input: $input) {
    user {
      id
    }
  }
}
    `),lf=new L(`
    mutation UpdateUser($input: UpdateUserInput!) {
  updateUser(input: $input) {
    user {
      id
    }
  }
}
    `),uf=new L(`
    mutation CreateUnit($input: CreateUnitInput!) {
  createUnit(input: $input) {
    unit {
      id
    }
  }
}
    `),df=new L(`
    mutation UpdateUnit($input: UpdateUnitInput!) {
  updateUnit(input: $input) {
    unit {
      id
    }
  }
}
    `),ff=new L(`
    mutation SetMembership($unitId: ID!, $userId: ID!, $relation: UnitRelation) {
  setUnitMembership(unitId: $unitId, userId: $userId, relation: $relation) {
    unit {
      id
    }
  }
}
    `),pf=new L(`
    mutation SetPermissions($userId: ID!, $permissions: [PermissionInput!]!) {
  setPermissions(userId: $userId, permissions: $permissions) {
    user {
      id
    }
  }
}
    `),mf=new L(`
    mutation SetRole($input: SetRoleInput!) {
  setRole(input: $input) {
    role {
      key
    }
  }
}
    `),hf=new L(`
    mutation SetResource($key: String!, $label: String!) {
  setResource(key: $key, label: $label) {
    resource {
      key
    }
  }
}
    `),gf=new L(`
    mutation ApplyRoleDefaults($overwrite: Boolean!) {
  applyRoleDefaults(input: {overwrite: $overwrite}) {
    changed
  }
}
    `),_f=new L(`
    mutation ImportRoster($uploadId: ID!, $dryRun: Boolean!) {
  importRoster(uploadId: $uploadId, dryRun: $dryRun) {
    ...RosterResult
  }
}
    fragment RosterResult on ImportRosterPayload {
  applied
  created
  updated
  unchanged
  preview {
    line
    name
    email
    role
    unit
    relation
    share
    endsOn
  }
  problems {
    line
    column
    message
  }
}`),ep=new L(`
    query Tokens($userId: ID) {
  accessTokens(userId: $userId) {
    id
    label
    tier
    createdAt
    expiresAt
    isCurrent
  }
}
    `),tp=new L(`
    query Settings {
  organization {
    name
    timeZone
    allowSelfSignUp
    verifierKey
    evidenceLimits {
      ...Limits
    }
  }
}
    fragment Limits on FileLimits {
  maxBytes
  contentTypes
}`),np=new L(`
    query Holds($after: String) {
  events(filter: {types: ["legal_hold.placed"]}, first: 100, after: $after) {
    pageInfo {
      ...Page
    }
    nodes {
      document {
        ...ListedDocument
      }
    }
  }
}
    fragment Page on PageInfo {
  hasNextPage
  endCursor
}
fragment ListedVersion on DocumentVersion {
  id
  number
  createdAt
  signingStatus
  expiresOn
  file {
    ...Pictured
  }
}
fragment ListedDocument on Document {
  id
  title
  type
  category
  status
  tags
  updatedAt
  isOnLegalHold
  legalHoldReason
  subject {
    name
  }
  supersededBy {
    id
  }
  currentVersion {
    ...ListedVersion
  }
  draft {
    ...ListedVersion
  }
}
fragment Pictured on File {
  id
  contentType
  thumbnail {
    url
  }
}`),rp=new L(`
    query Webhooks {
  webhooks {
    id
    url
    eventTypes
    isEnabled
  }
}
    `),ip=new L(`
    query Deliveries($state: DeliveryState, $after: String) {
  deliveries(state: $state, after: $after) {
    pageInfo {
      ...Page
    }
    nodes {
      id
      recipient
      eventType
      state
      attempts
      lastError
      createdAt
    }
  }
}
    fragment Page on PageInfo {
  hasNextPage
  endCursor
}`),ap=new L(`
    mutation CreateToken($input: CreateAccessTokenInput!) {
  createAccessToken(input: $input) {
    secret
  }
}
    `),op=new L(`
    mutation UpdateOrganization($input: UpdateOrganizationInput!) {
  updateOrganization(input: $input) {
    organization {
      id
    }
  }
}
    `),sp=new L(`
    mutation UpdateRules($input: UpdateDocumentTypeRulesInput!) {
  updateDocumentTypeRules(input: $input) {
    organization {
      id
    }
  }
}
    `),cp=new L(`
    mutation RunLifecycle {
  runLifecycle {
    remindersSent
    expired
    deleted
    deletionsFailed
  }
}
    `),lp=new L(`
    mutation CreateWebhook($url: String!, $eventTypes: [String!]!) {
  createWebhook(url: $url, eventTypes: $eventTypes) {
    secret
  }
}
    `),up=new L(`
    mutation DeleteWebhook($id: ID!) {
  deleteWebhook(id: $id) {
    deletedId
  }
}
    `),dp=new L(`
    mutation RetryDelivery($id: ID!) {
  retryDelivery(id: $id) {
    delivery {
      id
    }
  }
}
    `),fp=new L(`
    query EventCursor {
  eventCursor
}
    `),pp=new L(`
    subscription Changes($after: String!) {
  events(after: $after) {
    cursor
  }
}
    `),mp=new L(`
    subscription ProgressChanged($versionId: ID!) {
  signingProgress(versionId: $versionId) {
    ...Progress
  }
}
    fragment Progress on SigningProgress {
  versionId
  status
  required
  signed
  declined
  pending
  percent
}`),hp=new L(`
    query Events($filter: EventFilter, $after: String) {
  events(filter: $filter, first: 50, after: $after) {
    pageInfo {
      ...Page
    }
    nodes {
      id
      type
      occurredAt
      versionId
      documentId
      data
      actor {
        name
      }
      document {
        title
      }
    }
  }
}
    fragment Page on PageInfo {
  hasNextPage
  endCursor
}`),gp=new L(`
    query EventTypes {
  eventTypes
}
    `),_p=new L(`
    query Totals {
  dashboard {
    documents
    pendingSigning
    pastDeadline
    expiringIn30Days
    expired
  }
}
    `),em=new L(`
    query Signings {
  collecting: documents(filter: {signingStatus: PENDING_SIGNING}, first: 8) {
    nodes {
      ...SigningCard
    }
  }
  completed: documents(filter: {signingStatus: SIGNED}, first: 4) {
    nodes {
      ...SigningCard
    }
  }
}
    fragment Progress on SigningProgress {
  versionId
  status
  required
  signed
  declined
  pending
  percent
}
fragment SignerNames on SignerConnection {
  totalCount
  nodes {
    user {
      id
      name
      role {
        key
      }
    }
  }
}
fragment SigningCard on Document {
  id
  title
  viewerCan
  currentVersion {
    createdAt
    signingStatus
    file {
      ...Pictured
    }
    signingProgress {
      ...Progress
    }
    signingRequest {
      ...Request
      signed: signers(state: SIGNED, first: 8) {
        ...SignerNames
      }
      pending: signers(state: PENDING, first: 8) {
        ...SignerNames
      }
      waiting: signers(state: WAITING, first: 4) {
        ...SignerNames
      }
      declined: signers(state: DECLINED, first: 4) {
        ...SignerNames
      }
    }
  }
}
fragment Pictured on File {
  id
  contentType
  thumbnail {
    url
  }
}
fragment Request on SigningRequest {
  method
  deadline
  countBy
  quorum {
    numerator
    denominator
    mustExceed
  }
}`),tm=new L(`
    query Expiring($by: Date!) {
  documents(filter: {expiresBy: $by}, first: 100) {
    nodes {
      id
      title
      subject {
        name
      }
      unit {
        name
      }
      supersededBy {
        id
      }
      currentVersion {
        expiresOn
      }
    }
  }
}
    `),nm=new L(`
    query Documents($filter: DocumentFilter, $after: String) {
  documents(filter: $filter, first: 24, after: $after) {
    pageInfo {
      ...Page
    }
    nodes {
      ...ListedDocument
    }
  }
}
    fragment Page on PageInfo {
  hasNextPage
  endCursor
}
fragment ListedVersion on DocumentVersion {
  id
  number
  createdAt
  signingStatus
  expiresOn
  file {
    ...Pictured
  }
}
fragment ListedDocument on Document {
  id
  title
  type
  category
  status
  tags
  updatedAt
  isOnLegalHold
  legalHoldReason
  subject {
    name
  }
  supersededBy {
    id
  }
  currentVersion {
    ...ListedVersion
  }
  draft {
    ...ListedVersion
  }
}
fragment Pictured on File {
  id
  contentType
  thumbnail {
    url
  }
}`),rm=new L(`
    query Document($id: ID!) {
  document(id: $id) {
    ...FullDocument
  }
}
    fragment Version on DocumentVersion {
  id
  number
  status
  signingStatus
  changeSummary
  createdAt
  issuedAt
  expiresOn
  uploadedBy {
    name
  }
  file {
    ...StoredFile
  }
}
fragment FullDocument on Document {
  id
  title
  description
  type
  category
  status
  tags
  isPublic
  viewerCan
  createdAt
  updatedAt
  deletedAt
  registeredAt
  erasesOn
  isOnLegalHold
  legalHoldReason
  requiredRole {
    key
    name
  }
  subject {
    id
    name
  }
  unit {
    id
    name
  }
  createdBy {
    name
  }
  consent {
    givenAt
  }
  supersededBy {
    id
  }
  currentVersion {
    ...Version
    isExpired
    viewerSignature {
      id
    }
    signingRequest {
      method
      deadline
      viewerSigner {
        state
      }
    }
  }
  draft {
    ...Version
  }
  versions(first: 100) {
    nodes {
      id
      number
      status
    }
  }
  newest: versions(first: 1) {
    nodes {
      ...Version
    }
  }
}
fragment Pictured on File {
  id
  contentType
  thumbnail {
    url
  }
}
fragment StoredFile on File {
  ...Pictured
  name
  size
  checksum
  pageCount
  download {
    expiresIn
  }
}`),im=new L(`
    query Versions($id: ID!, $after: String) {
  document(id: $id) {
    versions(after: $after) {
      pageInfo {
        ...Page
      }
      nodes {
        ...Version
      }
    }
  }
}
    fragment Page on PageInfo {
  hasNextPage
  endCursor
}
fragment Version on DocumentVersion {
  id
  number
  status
  signingStatus
  changeSummary
  createdAt
  issuedAt
  expiresOn
  uploadedBy {
    name
  }
  file {
    ...StoredFile
  }
}
fragment Pictured on File {
  id
  contentType
  thumbnail {
    url
  }
}
fragment StoredFile on File {
  ...Pictured
  name
  size
  checksum
  pageCount
  download {
    expiresIn
  }
}`),am=new L(`
    mutation CreateDocument($input: CreateDocumentInput!) {
  createDocument(input: $input) {
    document {
      id
    }
  }
}
    `),om=new L(`
    mutation UpdateDocument($input: UpdateDocumentInput!) {
  updateDocument(input: $input) {
    document {
      id
    }
  }
}
    `),sm=new L(`
    mutation DeleteDocument($id: ID!) {
  deleteDocument(id: $id) {
    deletedId
  }
}
    `),cm=new L(`
    mutation SetRegistered($documentId: ID!, $registered: Boolean!) {
  setRegistered(documentId: $documentId, registered: $registered) {
    document {
      id
    }
  }
}
    `),lm=new L(`
    mutation SetLegalHold($documentId: ID!, $held: Boolean!, $reason: String!) {
  setLegalHold(documentId: $documentId, held: $held, reason: $reason) {
    document {
      id
    }
  }
}
    `),um=new L(`
    mutation CreateVersion($input: CreateVersionInput!) {
  createVersion(input: $input) {
    version {
      id
    }
  }
}
    `),dm=new L(`
    mutation UpdateDraft($input: UpdateDraftInput!) {
  updateDraft(input: $input) {
    version {
      id
    }
  }
}
    `),fm=new L(`
    mutation DiscardDraft($versionId: ID!) {
  discardDraft(versionId: $versionId) {
    deletedId
  }
}
    `),pm=new L(`
    mutation IssueVersion($versionId: ID!, $repeat: Boolean!) {
  issueVersion(versionId: $versionId, repeatSigningRequest: $repeat) {
    version {
      id
    }
  }
}
    `),mm=new L(`
    query Evidence($versionId: ID!, $includeDeleted: Boolean!) {
  version(id: $versionId) {
    attachments(includeDeleted: $includeDeleted) {
      ...Attachment
    }
  }
}
    fragment Attachment on Attachment {
  id
  caption
  createdAt
  deletedAt
  uploadedBy {
    name
  }
  file {
    ...StoredFile
  }
}
fragment Pictured on File {
  id
  contentType
  thumbnail {
    url
  }
}
fragment StoredFile on File {
  ...Pictured
  name
  size
  checksum
  pageCount
  download {
    expiresIn
  }
}`),hm=new L(`
    mutation AddAttachment($input: AddAttachmentInput!) {
  addAttachment(input: $input) {
    attachment {
      id
    }
  }
}
    `),gm=new L(`
    mutation UpdateAttachment($input: UpdateAttachmentInput!) {
  updateAttachment(input: $input) {
    attachment {
      id
    }
  }
}
    `),_m=new L(`
    mutation DeleteAttachment($id: ID!) {
  deleteAttachment(id: $id) {
    attachment {
      id
    }
  }
}
    `),eh=new L(`
    mutation RestoreAttachment($id: ID!) {
  restoreAttachment(id: $id) {
    attachment {
      id
    }
  }
}
    `),th=new L(`
    query Rules {
  organization {
    evidenceLimits {
      ...Limits
    }
    documentTypeRules {
      ...TypeRules
    }
  }
}
    fragment Limits on FileLimits {
  maxBytes
  contentTypes
}
fragment TypeRules on DocumentTypeRules {
  type
  reminderDays
  reminderNote
  consentText
  retentionDays
  fileLimits {
    ...Limits
  }
}`),nh=new L(`
    query FileLink($id: ID!) {
  node(id: $id) {
    ... on File {
      download {
        url
      }
    }
  }
}
    `),rh=new L(`
    query FileThumbnail($id: ID!) {
  node(id: $id) {
    ... on File {
      thumbnail {
        url
      }
    }
  }
}
    `),ih=new L(`
    mutation CreateUpload($input: CreateUploadInput!) {
  createUpload(input: $input) {
    uploadId
    url
  }
}
    `),ah=new L(`
    query OwnDocuments($subjectId: ID!, $after: String) {
  documents(filter: {subjectId: $subjectId}, after: $after) {
    pageInfo {
      ...Page
    }
    nodes {
      id
      title
      type
      erasesOn
      isOnLegalHold
      viewerCan
      registeredAt
      unit {
        name
      }
      supersededBy {
        id
      }
      currentVersion {
        createdAt
        expiresOn
        file {
          ...StoredFile
        }
      }
    }
  }
}
    fragment Page on PageInfo {
  hasNextPage
  endCursor
}
fragment Pictured on File {
  id
  contentType
  thumbnail {
    url
  }
}
fragment StoredFile on File {
  ...Pictured
  name
  size
  checksum
  pageCount
  download {
    expiresIn
  }
}`),oh=new L(`
    query OwnExpiring($subjectId: ID!, $by: Date!) {
  documents(filter: {subjectId: $subjectId, expiresBy: $by}, first: 10) {
    nodes {
      id
      title
      type
      supersededBy {
        id
      }
      currentVersion {
        expiresOn
      }
    }
  }
}
    `),sh=new L(`
    query UnitsOfUser($id: ID!) {
  node(id: $id) {
    ... on User {
      memberships {
        relation
        unit {
          id
          name
        }
      }
    }
  }
}
    `),ch=new L(`
    query Roles {
  roles {
    key
    name
    rank
  }
}
    `),lh=new L(`
    query FindParties($search: String, $users: Boolean!, $units: Boolean!) {
  users(search: $search, first: 6) @include(if: $users) {
    nodes {
      id
      name
      email
      isActive
    }
  }
  units(search: $search, first: 4) @include(if: $units) {
    nodes {
      id
      name
    }
  }
}
    `),uh=new L(`
    query Session {
  viewer {
    id
    name
    email
    role {
      key
      name
    }
    memberships {
      relation
      unit {
        id
        name
        endsOn
      }
    }
    permissions {
      level
      resource {
        key
      }
    }
  }
  organization {
    id
    name
    timeZone
    isDemo
  }
  server {
    canSendMail
    hasSigningProvider
  }
}
    `),dh=new L(`
    query SignInOptions {
  server {
    canSendMail
    identityProviderUrl
  }
}
    `),fh=new L(`
    mutation RequestSignInLink($email: String!) {
  requestSignInLink(email: $email) {
    expiresIn
  }
}
    `),ph=new L(`
    mutation SignIn($code: String!) {
  signIn(code: $code) {
    secret
    accessToken {
      id
    }
  }
}
    `),mh=new L(`
    mutation RevokeToken($id: ID!) {
  revokeAccessToken(id: $id) {
    deletedId
  }
}
    `),hh=new L(`
    query Grants($id: ID!) {
  document(id: $id) {
    grants {
      ...Grant
    }
  }
}
    fragment Grant on Grant {
  id
  canView
  canDownload
  canEdit
  expiresAt
  user {
    id
    name
  }
  unit {
    id
    name
  }
  role {
    key
    name
  }
  grantedBy {
    name
  }
}`),gh=new L(`
    query ExplainAccess($documentId: ID!, $userId: ID) {
  view: explainAccess(documentId: $documentId, userId: $userId, action: VIEW) {
    ...Explanation
  }
  download: explainAccess(
    documentId: $documentId
    userId: $userId
    action: DOWNLOAD
  ) {
    ...Explanation
  }
  edit: explainAccess(documentId: $documentId, userId: $userId, action: EDIT) {
    ...Explanation
  }
  manage: explainAccess(documentId: $documentId, userId: $userId, action: MANAGE) {
    ...Explanation
  }
}
    fragment Explanation on AccessExplanation {
  allowed
  rule
  reason
}`),_h=new L(`
    mutation GrantAccess($input: GrantAccessInput!) {
  grantAccess(input: $input) {
    grant {
      id
    }
  }
}
    `),eg=new L(`
    mutation RevokeAccess($grantId: ID!) {
  revokeAccess(grantId: $grantId) {
    deletedId
  }
}
    `),tg=new L(`
    query PendingSignatures($after: String) {
  pendingSignatures(after: $after) {
    pageInfo {
      ...Page
    }
    nodes {
      id
      createdAt
      file {
        ...Pictured
      }
      document {
        title
      }
      signingRequest {
        deadline
        requestedBy {
          name
        }
      }
    }
  }
}
    fragment Page on PageInfo {
  hasNextPage
  endCursor
}
fragment Pictured on File {
  id
  contentType
  thumbnail {
    url
  }
}`),ng=new L(`
    query OwnSignatures($signerId: ID!, $after: String) {
  signatures(filter: {signerId: $signerId}, first: 10, after: $after) {
    pageInfo {
      ...Page
    }
    nodes {
      id
      signedAt
      version {
        id
        number
        createdAt
        file {
          ...Pictured
        }
        document {
          title
        }
      }
    }
  }
}
    fragment Page on PageInfo {
  hasNextPage
  endCursor
}
fragment Pictured on File {
  id
  contentType
  thumbnail {
    url
  }
}`),rg=new L(`
    query Signing($id: ID!) {
  version(id: $id) {
    ...VersionToSign
  }
}
    fragment Pictured on File {
  id
  contentType
  thumbnail {
    url
  }
}
fragment StoredFile on File {
  ...Pictured
  name
  size
  checksum
  pageCount
  download {
    expiresIn
  }
}
fragment OwnSignature on Signature {
  id
  signerName
  signedAt
  signedOn
  type
  data
  hash
}
fragment VersionToSign on DocumentVersion {
  id
  number
  status
  signingStatus
  isExpired
  file {
    ...StoredFile
  }
  document {
    id
    title
    description
    deletedAt
    subject {
      id
    }
  }
  viewerSignature {
    ...OwnSignature
  }
  signingRequest {
    method
    consentText
    deadline
    requestedBy {
      name
    }
    viewerSigner {
      state
      isBlocked
      signingUrl
    }
  }
}`),ig=new L(`
    query SignatureReceipt($id: ID!) {
  node(id: $id) {
    ... on Signature {
      receipt {
        url
      }
    }
  }
}
    `),ag=new L(`
    query SignatureCertificate($id: ID!) {
  node(id: $id) {
    ... on Signature {
      certificate {
        url
      }
    }
  }
}
    `),og=new L(`
    mutation SignDocument($input: SignDocumentInput!) {
  signDocument(input: $input) {
    signature {
      id
    }
  }
}
    `),sg=new L(`
    mutation DeclineToSign($versionId: ID!, $reason: String) {
  declineToSign(versionId: $versionId, reason: $reason) {
    version {
      id
    }
  }
}
    `),cg=new L(`
    query SigningState($id: ID!) {
  version(id: $id) {
    ...SigningVersion
  }
}
    fragment Progress on SigningProgress {
  versionId
  status
  required
  signed
  declined
  pending
  percent
}
fragment Request on SigningRequest {
  method
  deadline
  countBy
  quorum {
    numerator
    denominator
    mustExceed
  }
}
fragment SigningVersion on DocumentVersion {
  id
  number
  status
  signingStatus
  signedAt
  revocationReason
  isExpired
  signingProgress {
    ...Progress
  }
  signingRequest {
    ...Request
    consentText
    requestedAt
    requestedBy {
      name
    }
    requireVerifiedIdentity
    signedFile {
      id
    }
    groups {
      step
      user {
        id
        name
      }
      unit {
        id
        name
      }
      role {
        key
        name
      }
    }
  }
}`),lg=new L(`
    query Signers($id: ID!, $state: SignerState, $after: String) {
  version(id: $id) {
    signingRequest {
      signers(state: $state, after: $after) {
        pageInfo {
          ...Page
        }
        nodes {
          step
          state
          isBlocked
          declineReason
          user {
            id
            name
          }
          signature {
            ...ListedSignature
          }
        }
      }
    }
  }
}
    fragment Page on PageInfo {
  hasNextPage
  endCursor
}
fragment ListedSignature on Signature {
  id
  signerName
  method
  type
  signedAt
  signedOn
  recordedBy {
    name
  }
  units {
    name
  }
  scan {
    id
    name
    download {
      expiresIn
    }
  }
}`),ug=new L(`
    query VersionSignatures($id: ID!, $after: String) {
  signatures(filter: {versionId: $id}, after: $after) {
    pageInfo {
      ...Page
    }
    nodes {
      ...ListedSignature
    }
  }
}
    fragment Page on PageInfo {
  hasNextPage
  endCursor
}
fragment ListedSignature on Signature {
  id
  signerName
  method
  type
  signedAt
  signedOn
  recordedBy {
    name
  }
  units {
    name
  }
  scan {
    id
    name
    download {
      expiresIn
    }
  }
}`),dg=new L(`
    query VersionCertificate($id: ID!) {
  version(id: $id) {
    certificate {
      url
    }
  }
}
    `),fg=new L(`
    query SignersExport($id: ID!) {
  version(id: $id) {
    signingRequest {
      export {
        url
      }
    }
  }
}
    `),pg=new L(`
    query VerifySignature($id: ID!) {
  node(id: $id) {
    ... on Signature {
      verification {
        isValid
        problems
      }
    }
  }
}
    `),mg=new L(`
    mutation RequestSignatures($input: RequestSignaturesInput!) {
  requestSignatures(input: $input) {
    version {
      id
    }
  }
}
    `),hg=new L(`
    mutation UpdateSigners($versionId: ID!, $add: [SignersInput!]!, $remove: [SignersInput!]!) {
  updateSigners(versionId: $versionId, add: $add, remove: $remove) {
    version {
      id
    }
  }
}
    `),gg=new L(`
    mutation RemindSigners($versionId: ID!) {
  remindSigners(versionId: $versionId) {
    reminded
  }
}
    `),_g=new L(`
    mutation SetSigningDeadline($versionId: ID!, $deadline: Date) {
  setSigningDeadline(versionId: $versionId, deadline: $deadline) {
    version {
      id
    }
  }
}
    `),e_=new L(`
    mutation RecordPaperSignature($input: RecordPaperSignatureInput!) {
  recordPaperSignature(input: $input) {
    signature {
      id
    }
  }
}
    `),t_=new L(`
    mutation RevokeSigning($versionId: ID!, $reason: String!) {
  revokeSigning(versionId: $versionId, reason: $reason) {
    version {
      id
    }
  }
}
    `),n_=5e3,r_=5e3,i_=500,a_=4403,R=a(`connecting`),o_,s_=!1,c_=d({url:`${location.origin.replace(/^http/,`ws`)}/graphql`,connectionParams:()=>({authorization:`Bearer ${l.get()?.token}`}),keepAlive:1e4,retryAttempts:1/0,shouldRetry:()=>!0,retryWait:e=>new Promise(t=>setTimeout(t,Math.min(500*2**e,8e3)*(.5+Math.random()))),on:{connected(e,t,n){s_=!0,R.set(`live`),n&&D()},closed(e){s_=!1,clearTimeout(o_);let{code:t}=e;t!==1e3&&R.set(`disconnected`),t===a_&&D()},ping(e){e||(o_=window.setTimeout(()=>c_.terminate(),n_))},pong:()=>clearTimeout(o_)}});window.addEventListener(`offline`,()=>c_.terminate());function l_(e,t,n,r){let i=!1,a=()=>i||r(),o=c_.subscribe({query:e.toString(),variables:t},{next:({data:e})=>e&&n(e),error:a,complete:a});return()=>{i=!0,o()}}function u_(e){let t={after:e},n=!1,r=!1,i;async function a(){if(n=!0,!r){for(r=!0;n;)n=!1,await D(),await new Promise(e=>setTimeout(e,i_));r=!1}}let o=()=>l_(pp,t,({events:e})=>{t.after=e.cursor,a()},()=>{R.set(`disconnected`),i=window.setTimeout(c,r_)}),s=o();function c(){s=o(),s_&&R.set(`live`)}return()=>{clearTimeout(i),R.set(`connecting`),s()}}function d_(e){let{versionId:t}=e,[n,r]=v.useState();return v.useEffect(()=>l_(mp,{versionId:t},e=>r(e.signingProgress),()=>r(void 0)),[t]),n?.versionId===t?n:e}var f_=864e5,z=()=>navigator.languages.find(e=>e.startsWith(k.get()))??k.get();function B(e){let t=e.includes(`T`)?void 0:`UTC`;return new Date(e).toLocaleDateString(z(),{dateStyle:`medium`,timeZone:t})}var p_=e=>new Date(e).toLocaleString(z(),{dateStyle:`medium`,timeStyle:`short`}),m_=e=>e.toLocaleString(z(),{maximumFractionDigits:6}),h_=e=>(Math.floor(e*10+1e-6)/1e3).toLocaleString(z(),{style:`percent`,maximumFractionDigits:1});function g_(e){let[t,n]=e<2**20?[`KB`,Math.max(e/1024,.1)]:[`MB`,e/2**20];return`${n.toLocaleString(z(),{maximumFractionDigits:+(n<10)})} ${t}`}var __=e=>new Intl.RelativeTimeFormat(z(),{numeric:Math.abs(e)<2?`auto`:`always`}).format(e,`day`),e1=(e,t)=>Math.round((Date.parse(t)-Date.parse(e))/f_),t1=(e,t)=>new Date(Date.parse(e)+t*f_).toISOString().slice(0,10),n1=e=>e?new Date(`${e}T23:59:59`).toISOString():void 0,V=(...e)=>e.filter(Boolean).join(` · `),r1={LEGAL:`Legal`,ASSEMBLY:`Assembly`,FINANCIAL:`Financial`,OPERATIONAL:`Operational`,COMMUNICATION:`Communication`},i1={GENERAL:`General`,PASSPORT:`Passport`,VISA:`Visa`,POWER_OF_ATTORNEY:`Power of attorney`,MEDICAL_RECORD:`Medical record`},a1={UNSIGNED:`Unsigned`,PENDING_SIGNING:`Collecting signatures`,SIGNED:`Signed`,REVOKED:`Revoked`,EXPIRED:`Expired`},o1={DRAFT:`Draft`,ISSUED:`Issued`,SUPERSEDED:`Superseded`},s1={OCCUPANT:`Occupant`,COORDINATOR:`Coordinator`},c1={EDIT:`Edit`,VIEW:`View`,BLOCK:`Block`},l1=[`Administrator`,`Coordinator`,`Member`,`Guest`,`Dashboard`,`Documents`,`Publishing`,`Personal documents`,`Signatures`,`Evidence`,`People`,`Audit trail`,`Administration`];function u1(e){let t=l1.find(t=>t===e);return t?A(t):e}var d1=e=>Object.entries(e).map(([e,t])=>({value:e,label:A(t)})),f1=v.createContext(null);function H(){let e=v.use(f1);if(!e)throw Error(`useSession needs a signed-in user`);let t=t=>e.viewer.permissions?.find(e=>e.resource.key===t)?.level??`BLOCK`;return{...e,views:e=>t(e)!==`BLOCK`,edits:e=>t(e)===`EDIT`,today:new Intl.DateTimeFormat(`sv`,{timeZone:e.organization.timeZone}).format()}}async function p1(){let e=l.get();n(`asked`),e?.tokenId&&await E(mh,{id:e.tokenId},e.token).catch(()=>null)}var m1={neutral:fs,info:fs,success:ro,warning:il,danger:ao};function U({tone:e=`info`,icon:t=m1[e],title:n,action:r,children:i}){return y.jsxs(`div`,{className:`banner ${e}`,role:e===`danger`?`alert`:`status`,children:[y.jsx(t,{}),y.jsxs(`div`,{className:`banner-text`,children:[n&&y.jsx(`strong`,{children:n}),i]}),r&&y.jsx(`div`,{className:`actions`,children:r})]})}function W({tone:e=`neutral`,icon:t,children:n}){return y.jsxs(`span`,{className:`badge ${e}`,children:[t&&y.jsx(t,{}),n]})}function h1({status:e}){if(e===`UNSIGNED`)return null;let t={PENDING_SIGNING:`info`,SIGNED:`success`,REVOKED:`neutral`,EXPIRED:`danger`}[e];return y.jsx(W,{tone:t,children:A(a1[e])})}function g1({status:e}){let t={DRAFT:`warning`,ISSUED:`success`,SUPERSEDED:`neutral`}[e];return y.jsx(W,{tone:t,children:A(o1[e])})}function _1({expiresOn:e}){let{today:t}=H(),n=e?e1(t,e):1/0;if(n>30)return null;let r=__(n);return y.jsx(W,{tone:n<0?`danger`:`warning`,icon:pa,children:A(n<0?`Expired {when}`:`Expires {when}`,{when:r})})}function e0({deadline:e}){let{today:t}=H();if(!e)return null;let n=e1(t,e),r=B(e);return y.jsx(W,{tone:n<0?`danger`:n<=3?`warning`:`neutral`,icon:pa,children:A(n<0?`Closed on {date}`:`Sign by {date}`,{date:r})})}var t0=e(_(),1),n0={OFFLINE:`The server could not be reached. Check your connection and try again.`,UNAUTHENTICATED:`Your session has ended. Sign in again.`,FORBIDDEN:`You are not allowed to do this.`,NOT_FOUND:`This does not exist, or you may not see it.`,INVALID_INPUT:`Something that was entered is not valid.`,CONFLICT:`This has changed in the meantime, or already exists.`,LOCKED:`This version is locked. Create a new version instead.`,INVALID_TRANSITION:`The signing status does not allow this.`,DEADLINE_PASSED:`The deadline has passed.`,CONSENT_MISSING:`Consent is needed first.`,UPLOAD_FAILED:`The file did not arrive. Try again.`,FILE_TOO_LARGE:`The file is too large.`,UNSUPPORTED_FILE_TYPE:`This type of file is not accepted here.`,LEGAL_HOLD:`The document is on legal hold.`,LIMIT_EXCEEDED:`This passes a limit of the server.`,RATE_LIMITED:`Too many attempts. Wait a little and try again.`,UNAVAILABLE:`The server is not available. Try again in a moment.`,INTERNAL:`Something went wrong on the server.`};function r0(e){if(e instanceof u)return e.message;if(!(e instanceof p))return A(`Something went wrong. Reload the page and try again.`);let t=e.message.replaceAll("`",``);return t?k.get()===`en`?t:`${A(n0[e.code])} (${t})`:A(n0[e.code])}function G({error:e,action:t}){return y.jsx(U,{tone:`danger`,action:t,children:r0(e)})}var i0=a([]),a0=0;function o0(e,t=`success`){let n=++a0;i0.set([...i0.get().slice(-2),{id:n,text:e,tone:t}]),setTimeout(()=>i0.set(i0.get().filter(e=>e.id!==n)),t===`danger`?1e4:4e3)}function s0(){return y.jsx(`div`,{className:`toasts`,"aria-live":`polite`,children:o(i0).map(({id:e,text:t,tone:n})=>y.jsxs(`p`,{className:`toast ${n}`,children:[n===`danger`?y.jsx(ao,{}):y.jsx(ro,{}),t]},e))})}function K({label:e,icon:t,variant:n,iconOnly:r,isBusy:i,...a}){let o=i?gs:t;return y.jsxs(`button`,{type:`button`,className:`button ${n??(r?`ghost`:`secondary`)} ${r?`icon-only`:``}`,"aria-disabled":i||void 0,...r&&{"aria-label":e,title:e},...a,children:[o&&y.jsx(o,{className:i?`spin`:void 0}),!r&&e]})}function c0({action:e,done:t,...n}){let[r,i]=v.useState(!1);return y.jsx(K,{...n,isBusy:r,onClick:async function(){if(!r){i(!0);try{await e(),t&&o0(t)}catch(e){o0(r0(e),`danger`)}finally{i(!1)}}}})}var l0=class{#e;constructor(e){this.#e=new FormData(e)}text(e){return String(this.#e.get(e)??``).trim()}optional(e){return this.text(e)||null}has(e){return this.#e.has(e)}all(e){return this.#e.getAll(e).map(String)}commaSeparated(e){return this.text(e).split(`,`).map(e=>e.trim()).filter(Boolean)}},u0=v.createContext({isBusy:!1});function q({onSubmit:e,done:t,children:n}){let[r,i]=v.useState({isBusy:!1}),a=v.useRef(null);return v.useEffect(()=>void a.current?.scrollIntoView({block:`nearest`}),[r.error]),y.jsxs(`form`,{className:`stack`,onSubmit:async function(n){if(n.preventDefault(),n.stopPropagation(),r.isBusy)return;let a=n.currentTarget;i({isBusy:!0});try{await e(new l0(a)),i({isBusy:!1}),t&&o0(t)}catch(e){let t=e instanceof p?e.field:void 0,n=t?a.querySelector(`.field > [name="${CSS.escape(t)}"]`):null;n?.closest(`details`)?.setAttribute(`open`,``),n?.focus(),i({isBusy:!1,error:e,isShownAtField:n!==null})}},children:[r.error!==void 0&&!r.isShownAtField&&y.jsx(`div`,{ref:a,className:`form-error`,children:y.jsx(G,{error:r.error})}),y.jsx(u0,{value:r,children:n})]})}function J(e){return y.jsx(K,{type:`submit`,variant:`primary`,isBusy:v.use(u0).isBusy,...e})}var d0=v.createContext(()=>void 0);function f0({children:e,...t}){let[n,r]=v.useState(!1);return y.jsxs(y.Fragment,{children:[y.jsx(K,{...t,"aria-haspopup":`dialog`,onClick:()=>r(!0)}),n&&y.jsx(d0,{value:()=>r(!1),children:e})]})}function p0({title:e,description:t,children:n}){let r=v.use(d0),i=v.useId(),a=v.useRef(null);return v.useLayoutEffect(()=>{let e=a.current;return e?.showModal(),()=>e?.close()},[]),t0.createPortal(y.jsxs(`dialog`,{ref:a,"aria-labelledby":i,onClose:e=>e.target===a.current&&r(),children:[y.jsxs(`div`,{className:`dialog-title`,children:[y.jsx(`h2`,{id:i,children:e}),t&&y.jsx(`p`,{className:`muted`,children:t})]}),y.jsx(`div`,{className:`stack`,children:n}),y.jsx(`div`,{className:`dialog-close`,children:y.jsx(K,{iconOnly:!0,icon:fl,label:A(`Close`),onClick:r})})]}),document.body)}function m0({submit:e,isDestructive:t,staysOpen:n,onSubmit:r,done:i,children:a,...o}){let s=v.use(d0);return y.jsx(p0,{...o,children:y.jsxs(q,{done:i,onSubmit:e=>r(e).then(()=>n||s()),children:[a,y.jsxs(`div`,{className:`dialog-actions`,children:[y.jsx(K,{label:A(`Cancel`),onClick:s}),y.jsx(J,{label:e,variant:t?`danger`:`primary`})]})]})})}function h0({document:{id:e,title:t,isOnLegalHold:n,viewerCan:r},iconOnly:i,onDeleted:a}){return n||!r.includes(`MANAGE`)?null:y.jsx(f0,{icon:nl,iconOnly:i,label:i?A(`Delete {name}`,{name:t}):A(`Delete`),children:y.jsx(m0,{title:A(`Delete {name}?`,{name:t}),description:A(`Its files are erased for good. The record of it and its signatures remain.`),submit:A(`Delete for good`),done:A(`Deleted`),isDestructive:!0,onSubmit:async function(){await E(sm,{id:e}),a?.(),await D()}})})}async function g0(e){let{node:t}=await E(nh,{id:e});return t&&`download`in t?t.download:null}function _0({link:e,...t}){return y.jsx(c0,{icon:so,...t,action:async function(){let t=ti(s(await e()).url);Object.assign(document.createElement(`a`),{href:t,download:``}).click()}})}function ev({file:e,iconOnly:t}){if(!e.download)return null;let n=t?A(`Download {name}`,{name:e.name}):A(`Download`);return y.jsx(_0,{label:n,iconOnly:t,link:()=>g0(e.id)})}var tv=6e4;function nv({file:e,since:t=``}){return y.jsx(`span`,{className:`thumbnail`,children:e?y.jsx(rv,{file:e,since:t},e.id):y.jsx(ns,{})})}function rv({file:e,since:t}){let n=e.contentType.startsWith(`image/`),r=()=>!e.thumbnail&&(n||e.contentType===`application/pdf`)&&Date.now()-Date.parse(t)<tv,{data:i}=_r({queryKey:[`thumbnail`,e.id],queryFn:async()=>{let{node:t}=await E(rh,{id:e.id});return t&&`thumbnail`in t?t.thumbnail:null},enabled:r,refetchInterval:({state:e})=>!e.data&&r()?1500:!1}),[a,o]=v.useState(),[s,c]=v.useState(),l=a??(e.thumbnail??i)?.url;return!l||l===s?n?y.jsx(go,{}):y.jsx(ns,{}):y.jsx(`img`,{src:ti(l),alt:``,onLoad:()=>o(l),onError:()=>c(l)})}function iv({leading:e,title:t,href:n,detail:r,badges:i,actions:a,children:o}){return y.jsxs(`li`,{className:`row`,children:[e,y.jsxs(`div`,{className:`row-body`,children:[y.jsxs(`div`,{className:`row-text`,children:[n?y.jsx(I,{className:`row-title`,href:n,children:t}):y.jsx(`span`,{className:`row-title`,children:t}),r&&y.jsx(`span`,{className:`hint`,children:r}),o]}),y.jsxs(`div`,{className:`inline`,children:[i,a&&y.jsx(`div`,{className:`actions`,children:a})]})]})]})}function av({name:e}){let t=e.match(/(?<=^|\s)\p{L}/gu)?.slice(0,2).join(``)??``,n=[...e].reduce((e,t)=>(e*31+(t.codePointAt(0)??0))%360,0);return y.jsx(`span`,{className:`avatar`,"aria-hidden":!0,"data-initials":t,style:{"--hue":n}})}function ov({items:e}){return y.jsx(`dl`,{className:`facts`,children:e.filter(([,e])=>e).map(([e,t])=>y.jsxs(`div`,{children:[y.jsx(`dt`,{children:e}),y.jsx(`dd`,{children:t})]},e))})}function sv({label:e,headings:t,children:n}){return y.jsx(`div`,{className:`table`,role:`group`,"aria-label":e,tabIndex:0,children:y.jsxs(`table`,{children:[y.jsx(`thead`,{children:y.jsx(`tr`,{children:t.map((e,t)=>y.jsx(`th`,{scope:`col`,children:e||y.jsx(`span`,{className:`visually-hidden`,children:A(`Actions`)})},t))})}),y.jsx(`tbody`,{children:n})]})})}function Y(){return y.jsx(`div`,{className:`spinner`,role:`progressbar`,"aria-label":A(`Loading`),children:y.jsx(gs,{className:`spin`})})}function cv({query:e,children:t}){let{data:n,error:r,refetch:i}=e;return n!==void 0&&!c(r,`FORBIDDEN`)?t(n):r?y.jsx(G,{error:r,action:y.jsx(c0,{label:A(`Try again`),action:i})}):y.jsx(Y,{})}function lv({query:e,empty:t,children:n}){return y.jsx(cv,{query:e,children:r=>y.jsxs(y.Fragment,{children:[r.length>0?n(r):t,e.hasNextPage&&y.jsx(`div`,{className:`more`,children:y.jsx(c0,{label:A(`Show more`),action:()=>e.fetchNextPage({throwOnError:!0})})})]})})}function uv(e){v.useEffect(()=>{document.title=`${e} · Countersign`},[e])}function X({title:e,description:t,actions:n,back:r,children:i}){return uv(e),y.jsxs(`div`,{className:`page`,children:[y.jsxs(`div`,{children:[r&&y.jsxs(I,{className:`back`,href:r.href,children:[y.jsx(to,{}),r.label]}),y.jsxs(`div`,{className:`heading`,children:[y.jsxs(`div`,{children:[y.jsx(`h1`,{children:e}),t&&y.jsx(`div`,{className:`inline muted`,children:t})]}),n&&y.jsx(`div`,{className:`actions`,children:n})]})]}),i]})}function dv({title:e,description:t,actions:n,isCard:r,children:i}){let a=v.useId();return y.jsxs(`section`,{className:r?`card stack`:`stack`,"aria-labelledby":a,children:[y.jsxs(`div`,{className:`heading`,children:[y.jsxs(`div`,{children:[y.jsx(`h2`,{id:a,children:e}),t&&y.jsx(`div`,{className:`inline muted`,children:t})]}),n&&y.jsx(`div`,{className:`actions`,children:n})]}),i]})}function fv(e){let t=e?.parentElement;t&&(t.scrollLeft=e.offsetLeft-(t.clientWidth-e.clientWidth)/2)}function pv({label:e,tabs:t}){let[n]=ud();return y.jsx(`nav`,{className:`tabs`,"aria-label":e,children:t.map(e=>y.jsx(I,{href:e.href,...e.href===n&&{"aria-current":`page`,ref:fv},children:e.label},e.href))})}function Z({icon:e,title:t,description:n,actions:r}){return y.jsxs(`div`,{className:`empty`,children:[y.jsx(e,{}),y.jsx(`strong`,{children:t}),n&&y.jsx(`p`,{className:`muted`,children:n}),r]})}function mv(){return y.jsx(X,{title:A(`Not found`),children:y.jsx(Z,{icon:uc,title:A(`This does not exist, or you may not see it.`),actions:y.jsx(I,{className:`button secondary`,href:`/`,children:A(`Go to the start`)})})})}function hv(e){return O(th,{}).data?.organization.documentTypeRules.find(t=>t.type===e)}function gv(){let{viewer:e,today:t}=H(),{data:n}=O(oh,{subjectId:e.id,by:t1(t,30)});return n?.documents.nodes.map(({supersededBy:e,currentVersion:t,...n})=>!e&&t?.expiresOn&&y.jsx(_v,{...n,expiresOn:t.expiresOn},n.id))}function _v({id:e,title:t,type:n,expiresOn:r}){let i=e1(H().today,r),a=hv(n)?.reminderNote,o={title:t,when:__(i)};return y.jsx(U,{tone:`warning`,title:A(i<0?`{title} expired {when}`:`{title} expires {when}`,o),action:y.jsx(I,{className:`button secondary`,href:`/documents/${e}`,children:A(`Open`)}),children:y.jsxs(`span`,{className:`prose`,children:[A(`Valid through {date}.`,{date:B(r)}),` `,a]})})}async function ey(e){let t=isSecureContext?new Uint8Array(await crypto.subtle.digest(`SHA-256`,e)):(await m(async()=>{let{sha256:e}=await import(`./sha2-BBl6gGx8.js`);return{sha256:e}},[])).sha256(e);return Array.from(t,e=>e.toString(16).padStart(2,`0`)).join(``)}function ty(e){let[t,n]=v.useState(!1),r=t=>{t.dataTransfer.types.includes(`Files`)&&(t.preventDefault(),t.stopPropagation(),n(t.type===`dragover`),t.type===`drop`&&t.dataTransfer.files.length>0&&e([...t.dataTransfer.files]))};return{"data-over":t||void 0,onDragOver:r,onDragLeave:r,onDrop:r}}function ny({upload:e,label:t,accept:n,multiple:r,withCamera:i}){let{files:a,setFiles:o,limits:s,progress:c}=e,l=e=>o(r?[...a,...e]:e.slice(0,1));function u({target:e}){e.files?.length&&l([...e.files]),e.value=``}return y.jsxs(`div`,{className:`stack tight`,children:[y.jsxs(`label`,{className:`drop`,...ty(l),children:[y.jsx(is,{}),y.jsx(`strong`,{children:t}),y.jsxs(`span`,{className:`hint`,children:[A(`Drop here, or browse.`),` `,s&&A(`Up to {size}.`,{size:g_(s.maxBytes)})]}),y.jsx(`input`,{className:`visually-hidden`,type:`file`,accept:n??s?.contentTypes.join(),multiple:r,onChange:u})]}),i&&y.jsxs(`label`,{className:`button secondary touch-only`,children:[y.jsx(ha,{}),A(`Take a photo`),y.jsx(`input`,{className:`visually-hidden`,type:`file`,accept:`image/*`,capture:`environment`,onChange:u})]}),a.map((e,t)=>y.jsxs(`div`,{className:`chosen`,children:[y.jsx(nc,{}),y.jsxs(`span`,{className:`grow`,children:[e.name,` `,y.jsx(`span`,{className:`muted nowrap`,children:g_(e.size)}),c?.file===e&&y.jsx(`progress`,{value:c.fraction,"aria-label":A(`Uploading {name}`,{name:e.name})})]}),!c&&y.jsx(K,{iconOnly:!0,icon:fl,label:A(`Remove {name}`,{name:e.name}),onClick:()=>o(a.filter(t=>t!==e))})]},t))]})}function ry(e,t,n,r){return new Promise((i,a)=>{e.open(`PUT`,ti(t)),e.responseType=`json`,e.upload.onprogress=({loaded:e,total:t})=>r(e/t),e.onerror=()=>a(new p(`OFFLINE`)),e.onabort=()=>a(new p(`UPLOAD_FAILED`)),e.onload=()=>{if(e.status<300)return i();let t=e.response?.errors?.[0];a(t?p.from(t):new p(e.status===413?`FILE_TOO_LARGE`:`UPLOAD_FAILED`))},e.send(n)})}function iy(e,t=[]){let[n,r]=v.useState(t),[i,a]=v.useState(),o=v.useRef(new WeakMap),l=v.useRef(null);v.useEffect(()=>()=>l.current?.abort(),[]);async function d(t){if(e&&t.size>e.maxBytes)throw new u(A(`{name} is larger than the limit of {size}.`,{name:t.name,size:g_(e.maxBytes)}));a({file:t,fraction:0});let n=l.current=new XMLHttpRequest,{createUpload:r}=await E(ih,{input:{fileName:t.name,size:t.size,encrypt:!0}}),{uploadId:i,url:c}=s(r);return await ry(n,c,t,e=>a({file:t,fraction:e})),o.current.set(t,i),i}async function f(e,t=n[0]){if(!t)throw new u(A(`Choose a file first.`));try{return await e(o.current.get(t)??await d(t))}catch(e){throw c(e,`UPLOAD_FAILED`)&&o.current.delete(t),e}finally{a(void 0)}}return{files:n,setFiles:r,limits:e,progress:i,send:f,sendIfChosen:e=>n[0]?f(e):e()}}function ay({label:e,hint:t,name:n,children:r}){let i=v.useId(),a=function(e){let{error:t}=v.use(u0);return e&&t instanceof p&&t.field===e?t:void 0}(n),o=a?r0(a):t;return y.jsxs(`div`,{className:`field`,children:[y.jsx(`label`,{htmlFor:i,children:e}),r({id:i,name:n,"aria-invalid":a&&!0,"aria-describedby":o&&`${i}-note`}),o&&y.jsx(`p`,{id:`${i}-note`,className:a?`field-error`:`hint`,role:a&&`alert`,children:o})]})}function Q({label:e,hint:t,name:n,...r}){return y.jsx(ay,{label:e,hint:t,name:n,children:e=>y.jsx(`input`,{...e,...r})})}function oy({label:e,hint:t,name:n,...r}){return y.jsx(ay,{label:e,hint:t,name:n,children:e=>y.jsx(`textarea`,{rows:3,...e,...r})})}function sy({options:e,none:t,...n}){return y.jsxs(`select`,{...n,children:[t&&y.jsx(`option`,{value:``,children:t}),e.map(({value:e,label:t})=>y.jsx(`option`,{value:e,children:t},e))]})}function cy({label:e,hint:t,name:n,...r}){return y.jsx(ay,{label:e,hint:t,name:n,children:e=>y.jsx(sy,{...e,...r})})}function ly({label:e,hint:t,...n}){return y.jsxs(`label`,{className:`checkbox`,children:[y.jsx(`input`,{type:`checkbox`,...n}),y.jsxs(`span`,{children:[y.jsx(`span`,{className:`prose`,children:e}),t&&y.jsx(`span`,{className:`hint`,children:t})]})]})}function uy({label:e,value:t,options:n,onChange:r}){let i=v.useId();return y.jsx(`div`,{className:`segmented`,role:`radiogroup`,"aria-label":e,children:n.map(e=>y.jsxs(`label`,{children:[y.jsx(`input`,{type:`radio`,name:i,checked:e.value===t,onChange:()=>r(e.value)}),e.label]},e.value))})}function dy(e,t){let n=v.useEffectEvent(t);v.useEffect(()=>{let t=setTimeout(()=>n(e.trim()),200);return()=>clearTimeout(t)},[e])}function fy({label:e,initial:t=``,onSearch:n}){let[r,i]=v.useState(t);return dy(r,n),y.jsxs(`div`,{className:`search`,children:[y.jsx(fc,{}),y.jsx(`input`,{type:`search`,"aria-label":e,placeholder:e,value:r,onChange:e=>i(e.target.value)})]})}var py=()=>({kind:`everyone`,id:`everyone`,name:A(`Everyone`),detail:A(`Members and above`)});function $({user:e,unit:t,role:n}){return e?{kind:`user`,id:e.id,name:e.name}:t?{kind:`unit`,id:t.id,name:t.name,detail:A(`Unit`)}:n?{kind:`role`,id:n.key,name:u1(n.name),detail:A(`Role`)}:py()}var my=({kind:e,id:t})=>({user:{userId:t},unit:{unitId:t},role:{role:t},everyone:{everyone:!0}})[e],hy=e=>e?[`user`,`unit`,`role`]:[`user`,`unit`];function gy(){return(O(ch,{}).data?.roles)?.map(({key:e,name:t})=>({value:e,label:u1(t)}))}function _y(e,t){let{viewer:n,views:r}=H(),i=O(lh,{search:t||null,users:e.includes(`user`),units:e.includes(`unit`)},{enabled:r(`people`),keepPrevious:!0}).data,a=O(ch,{},{enabled:e.includes(`role`)}).data?.roles??[],o={user:null,unit:null,role:null},s=({name:e})=>e.toLocaleLowerCase().includes(t.toLocaleLowerCase()),c=[py(),...a.map(e=>$({...o,role:e}))].filter(s),l=r(`people`)?[...(i?.users?.nodes??[]).filter(e=>e.isActive).map(e=>({...$({...o,user:e}),detail:e.email})),...(i?.units?.nodes??[]).map(e=>$({...o,unit:e}))]:[$({...o,user:n}),...(n.memberships??[]).map(({unit:e})=>$({...o,unit:e}))].filter(s);return[...c,...l].filter(({kind:t})=>e.includes(t))}function e2({kind:e}){let t={user:ol,unit:da,role:el,everyone:cl}[e];return y.jsx(t,{})}var t2=e=>void e?.scrollIntoView({block:`nearest`});function n2({label:e,kinds:t,onPick:n}){let r=v.useId(),[i,a]=v.useState(``),[o,s]=v.useState(``),[c,l]=v.useState(!1),[u,d]=v.useState(-1);dy(i,s);let f=_y(t,o),p=c&&f.length>0;function m(e){n(e),a(``),l(!1),d(-1)}function h(e){if(e.key===`ArrowDown`||e.key===`ArrowUp`)l(!0),d(Math.max(0,Math.min(f.length-1,u+(e.key===`ArrowDown`?1:-1))));else if(e.key===`Enter`&&c)f[u]&&m(f[u]);else if(e.key===`Escape`&&c)l(!1);else return;e.preventDefault()}return y.jsx(ay,{label:e,hint:o&&f.length===0?A(`Nobody matches.`):void 0,children:e=>y.jsxs(`div`,{className:`picker`,children:[y.jsx(`input`,{...e,role:`combobox`,autoComplete:`off`,"aria-autocomplete":`list`,"aria-expanded":p,"aria-controls":r,"aria-activedescendant":p&&f[u]?`${r}-${u}`:void 0,placeholder:A(`Search by name`),value:i,onChange:e=>{a(e.target.value),l(!0),d(-1)},onClick:()=>l(!0),onBlur:()=>l(!1),onKeyDown:h}),p&&y.jsx(`ul`,{ref:t2,id:r,role:`listbox`,"aria-label":A(`Matches`),tabIndex:-1,onMouseDown:e=>e.preventDefault(),children:f.map((e,t)=>y.jsxs(`li`,{id:`${r}-${t}`,ref:t===u?t2:void 0,role:`option`,"aria-selected":t===u,onClick:()=>m(e),children:[y.jsx(e2,{kind:e.kind}),e.name,` `,y.jsx(`span`,{className:`hint`,children:e.detail})]},e.kind+e.id))})]})})}function r2({party:e,onRemove:t,children:n}){return y.jsxs(`div`,{className:`chosen`,children:[y.jsx(e2,{kind:e.kind}),y.jsxs(`span`,{className:`grow`,children:[e.name,` `,y.jsx(`span`,{className:`muted`,children:e.detail})]}),n,y.jsx(K,{iconOnly:!0,icon:fl,label:A(`Remove {name}`,{name:e.name}),onClick:t})]})}function i2({value:e,onChange:t,...n}){return y.jsxs(`div`,{className:`stack tight`,children:[y.jsx(n2,{...n,onPick:t}),e&&y.jsx(r2,{party:e,onRemove:()=>t(void 0)})]})}function a2({forOthers:e}){let{viewer:t,today:n}=H(),[r,i]=v.useState(`PASSPORT`),[a,o]=v.useState(),s=hv(r),c=iy(s?.fileLimits),l=a?.id??t.id,d=O(sh,{id:l}).data?.node,f=d&&`memberships`in d?d.memberships?.filter(({relation:e})=>e===`OCCUPANT`):null,p=r===`PASSPORT`||r===`VISA`,m=`${A(i1[r])} – ${a?.name??t.name}`;return y.jsxs(m0,{title:A(`Add a personal document`),submit:A(`Upload`),done:A(`Uploaded`),onSubmit:async function(t){if(e&&!a)throw new u(A(`Choose a person first.`));if(s?.consentText&&!t.has(`consent`))throw new u(A(`Tick the box to give your consent.`));let n={type:r,subjectId:l,title:t.text(`title`)||m,unitId:t.optional(`unitId`),expiresOn:t.optional(`expiresOn`),consentTextHash:s?.consentText?await ey(new TextEncoder().encode(s.consentText)):null};await c.send(e=>ri(am,{input:{...n,uploadId:e}}))},children:[e&&y.jsx(i2,{label:A(`Whose it is`),kinds:[`user`],value:a,onChange:o}),y.jsxs(`div`,{className:`columns`,children:[y.jsx(cy,{name:`type`,label:A(`Type`),value:r,onChange:e=>i(e.target.value),options:d1(i1).filter(({value:e})=>e!==`GENERAL`)}),y.jsx(Q,{name:`expiresOn`,type:`date`,label:A(`Valid through`),min:n,required:r===`VISA`})]}),y.jsx(ny,{upload:c,label:A(`Choose a file`),withCamera:!0}),y.jsx(Q,{name:`title`,label:A(`Title (optional)`),placeholder:m}),f&&f.length>+!!p&&y.jsx(cy,{name:`unitId`,label:A(`Unit or stay`),none:p?void 0:A(`None`),options:f.map(({unit:e})=>({value:e.id,label:e.name}))}),p&&f?.length===0&&(a||!e)&&y.jsx(U,{tone:`warning`,children:A(`A passport or visa belongs to a unit or stay. An administrator must first add this person to one.`)}),s?.consentText&&y.jsx(`div`,{className:`consent`,children:y.jsx(ly,{name:`consent`,label:s.consentText,hint:e?A(`Tick it only if the person has agreed to these words.`):void 0},s.consentText)})]})}function o2(){let{viewer:e,edits:t}=H(),n=ii(ah,{subjectId:e.id},e=>e.documents);return y.jsxs(X,{title:A(`My papers`),description:A(`Stored encrypted, and seen only by you, those who manage your stay, and whom you choose.`),actions:t(`personal_documents`)&&y.jsx(f0,{variant:`primary`,icon:oc,label:A(`Add a document`),children:y.jsx(a2,{})}),children:[y.jsx(gv,{}),y.jsx(lv,{query:n,empty:y.jsx(Z,{icon:cs,title:A(`No papers yet`),description:A(`Add your passport or visa. A photo is enough.`)}),children:e=>y.jsx(`ul`,{className:`rows`,children:e.map(({currentVersion:e,...t})=>y.jsx(iv,{leading:y.jsx(nv,{file:e?.file,since:e?.createdAt}),title:t.title,href:`/documents/${t.id}`,detail:V(A(i1[t.type]),t.unit?.name,t.erasesOn&&A(`Will be erased on {date}`,{date:B(t.erasesOn)})),badges:y.jsxs(y.Fragment,{children:[t.registeredAt&&y.jsx(W,{tone:`success`,children:A(`Registered`)}),t.supersededBy?y.jsx(W,{children:A(`Superseded`)}):y.jsx(_1,{expiresOn:e?.expiresOn}),t.isOnLegalHold&&y.jsx(W,{tone:`warning`,children:A(`Legal hold`)})]}),actions:y.jsxs(y.Fragment,{children:[e&&y.jsx(ev,{file:e.file,iconOnly:!0}),y.jsx(h0,{document:t,iconOnly:!0})]})},t.id))})})]})}var s2=`countersign.theme`,c2=a(`system`);function l2(e){localStorage.setItem(s2,e),document.documentElement.dataset.theme=e,c2.set(e)}function u2(){return y.jsxs(`div`,{className:`preferences`,children:[y.jsx(uy,{label:A(`Language`),value:o(k),onChange:ci,options:[{value:`en`,label:`English`},{value:`es`,label:`Español`}]}),y.jsx(uy,{label:A(`Theme`),value:o(c2),onChange:l2,options:[{value:`system`,label:A(`Auto`)},{value:`light`,label:A(`Light`)},{value:`dark`,label:A(`Dark`)}]})]})}function d2({onToken:e}){let t=gd()[0].get(`organization`),n=t?`?${new URLSearchParams({organization:t})}`:``,r=y.jsxs(q,{onSubmit:t=>e(t.text(`token`)),children:[y.jsx(Q,{name:`token`,type:`password`,label:A(`Access token`),hint:A(`An administrator can give you one.`),autoComplete:`off`,required:!0}),y.jsx(J,{label:A(`Sign in`)})]});return y.jsx(cv,{query:O(dh,{}),children:({server:e})=>y.jsxs(y.Fragment,{children:[e.identityProviderUrl&&y.jsx(`a`,{className:`button primary`,href:e.identityProviderUrl+n,children:A(`Continue with single sign-on`)}),e.canSendMail&&y.jsx(f2,{}),e.canSendMail||e.identityProviderUrl?y.jsxs(`details`,{children:[y.jsx(`summary`,{children:A(`Use an access token`)}),r]}):r]})})}function f2(){let[e,t]=v.useState();return y.jsxs(q,{onSubmit:async function(e){t(void 0);let n=e.text(`email`),{requestSignInLink:r}=await E(fh,{email:n},``);t({email:n,minutes:Math.round(s(r).expiresIn/60)})},children:[y.jsx(Q,{name:`email`,type:`email`,label:A(`E-mail address`),autoComplete:`email`,required:!0}),e&&y.jsx(U,{tone:`success`,title:A(`Check your inbox`),children:A(`If {email} has an account, a link is on its way. It works once, for {minutes} minutes.`,e)}),y.jsx(J,{label:A(`E-mail me a link`)})]})}var p2={denied:`The identity provider did not sign you in.`,no_account:`You have no account here. Ask an administrator to add you.`,unavailable:`The identity provider did not answer. Try again in a moment.`};function m2(e,t){ni.clear(),i(e,{replacesRemembered:t}),N(g(),{replace:!0})}async function h2(e,t){let n=new u(A(`This token is wrong, expired or revoked.`));if(!/^[!-~]+$/.test(e))throw n;await E(uh,{},e).catch(e=>{throw c(e,`UNAUTHENTICATED`)?n:e}),m2({token:e},t)}async function g2(e){let{signIn:t}=await E(ph,{code:e},``).catch(e=>{throw c(e,`UNAUTHENTICATED`,`INVALID_INPUT`,`NOT_FOUND`)?new u(A(`This link has been used or has expired. Ask for a new one.`)):e}),{secret:n,accessToken:r}=s(t);m2({token:n,tokenId:r.id},!0)}function _2(){uv(A(`Sign in`));let e=new URLSearchParams(lu(()=>location.hash.slice(1))),[t,n,r]=[`code`,`token`,`error`].map(t=>e.get(t)),i=o(f)===`expired`,a=y.jsx(d2,{onToken:e=>h2(e,!0)});return y.jsxs(`main`,{className:`sign-in`,children:[y.jsxs(`div`,{className:`brand`,children:[y.jsx(`img`,{src:`/logo.svg`,alt:``}),`Countersign`]}),y.jsxs(`div`,{className:`card stack`,children:[y.jsxs(`div`,{children:[y.jsx(`h1`,{children:A(`Sign in`)}),y.jsx(`p`,{className:`muted`,children:A(`Read, sign and keep your community's documents.`)})]}),r&&y.jsx(U,{tone:`danger`,children:A(p2[r]??`The identity provider did not sign you in.`)}),i&&!t&&y.jsx(U,{tone:`warning`,children:A(`Your session has ended. Sign in again.`)}),t?y.jsx(e4,{code:t}):n?y.jsx(t4,{token:n,fallback:a},n):a]}),y.jsx(u2,{})]})}function e4({code:e}){return y.jsxs(q,{onSubmit:()=>g2(e),children:[y.jsx(J,{label:A(`Continue to Countersign`)}),y.jsx(K,{variant:`ghost`,label:A(`Sign in another way`),onClick:()=>N(`/sign-in`,{replace:!0})})]})}function t4({token:e,fallback:t}){let[n,r]=v.useState();return v.useEffect(()=>void h2(e,!1).catch(r),[e]),n?y.jsxs(y.Fragment,{children:[y.jsx(G,{error:n}),t]}):y.jsx(Y,{})}function n4({signatureId:e,iconOnly:t}){return y.jsxs(y.Fragment,{children:[y.jsx(_0,{icon:mo,iconOnly:t,label:A(`Certificate`),link:async function(){let{node:t}=await E(ag,{id:e});return t&&`certificate`in t?t.certificate:null}}),y.jsx(_0,{icon:cc,iconOnly:t,label:A(`Receipt`),link:async function(){let{node:t}=await E(ig,{id:e});return t&&`receipt`in t?t.receipt:null}})]})}function r4({signature:e}){let{id:t,type:n,data:r,signerName:i,signedAt:a,signedOn:o,hash:s}=e;return y.jsxs(y.Fragment,{children:[y.jsxs(`div`,{className:`receipt-title`,role:`status`,children:[y.jsx(sa,{}),y.jsx(`h2`,{children:A(`You have signed`)})]}),n===`TYPE`&&y.jsx(`p`,{className:`signature-mark`,children:r}),n===`DRAW`&&y.jsx(`img`,{className:`signature-mark`,src:`data:image/png;base64,${r}`,alt:A(`Your signature`)}),y.jsx(ov,{items:[[A(`Signer`),i],[A(`Recorded`),p_(a)],[A(`Signed on paper`),o&&B(o)],[A(`Signature hash`),y.jsx(`code`,{children:s},`hash`)]]}),y.jsx(`div`,{className:`actions fill`,children:y.jsx(n4,{signatureId:t})}),y.jsx(`p`,{className:`hint`,children:A(`The certificate is a sealed PDF. The receipt proves your signature even without this server.`)}),y.jsx(I,{href:`/inbox`,children:A(`See what else waits for you`)})]})}function i4(){let{viewer:e,views:t}=H(),n=ii(tg,{},e=>e.pendingSignatures),r=ii(ng,{signerId:e.id},e=>e.signatures);return y.jsxs(X,{title:A(`To sign`),description:A(`Hello, {name}.`,{name:e.name}),children:[t(`personal_documents`)&&y.jsx(gv,{}),y.jsx(dv,{title:A(`Waiting for you`),children:y.jsx(lv,{query:n,empty:y.jsx(Z,{icon:_a,title:A(`Nothing waits for your signature`),description:A(`New requests appear here as they arrive.`)}),children:e=>y.jsx(`ul`,{className:`rows`,children:e.map(({id:e,file:t,createdAt:n,document:r,signingRequest:i})=>y.jsx(iv,{leading:y.jsx(nv,{file:t,since:n}),title:r.title,href:`/sign/${e}`,detail:i?A(`Requested by {name}`,i.requestedBy):void 0,badges:y.jsxs(y.Fragment,{children:[y.jsx(e0,{deadline:i?.deadline}),y.jsx(`span`,{className:`button primary`,"aria-hidden":!0,children:A(`Read and sign`)})]})},e))})})}),y.jsx(dv,{title:A(`Signed by you`),children:y.jsx(lv,{query:r,empty:y.jsx(`p`,{className:`muted`,children:A(`What you sign stays here, with its receipt.`)}),children:e=>y.jsx(`ul`,{className:`rows`,children:e.map(({id:e,signedAt:t,version:n})=>y.jsx(iv,{leading:y.jsx(nv,{file:n?.file,since:n?.createdAt}),title:n?.document.title??A(`A document that you can no longer see`),href:n?`/sign/${n.id}`:void 0,detail:V(n&&A(`Version {number}`,{number:n.number}),p_(t)),actions:y.jsx(n4,{signatureId:e})},e))})})})]})}var a4=.5,o4=3;function s4({zoom:e,onZoom:t}){return y.jsxs(y.Fragment,{children:[y.jsx(K,{iconOnly:!0,icon:gl,label:A(`Zoom out`),disabled:e<=1,onClick:()=>t(e-a4)}),y.jsx(K,{iconOnly:!0,icon:ml,label:A(`Zoom in`),disabled:e>=o4,onClick:()=>t(e+a4)})]})}var c4=v.lazy(()=>m(()=>import(`./PdfPages-CoIb0cUs.js`),__vite__mapDeps([0,1]))),l4=2**20;function u4({contentType:e,size:t}){return e===`application/pdf`?`pdf`:/^image\/(jpeg|png|webp)/.test(e)?`image`:/^text\/(plain|csv)/.test(e)&&t<=l4?`text`:null}async function d4(e,t,n){let r=await fetch(ti(s(await g0(e)).url),{signal:n}).catch(()=>{throw new p(`OFFLINE`)});if(!r.ok)throw new p(r.status===404?`NOT_FOUND`:`UNAVAILABLE`);let i=new Uint8Array(await r.arrayBuffer());if(await ey(i)!==t)throw new u(A(`The file that arrived does not match its checksum, so it is not shown.`));return i}function f4({file:e}){let[t,n]=v.useState(1),r=e.download&&u4(e),i=e.pageCount!==null&&li(e.pageCount,`{count} page`,`{count} pages`);return y.jsxs(`section`,{className:`viewer`,"aria-label":A(`File`),children:[y.jsxs(`div`,{className:`viewer-bar`,children:[y.jsxs(`div`,{className:`grow`,children:[y.jsx(`strong`,{children:e.name}),y.jsx(`span`,{className:`hint`,children:V(i,g_(e.size))})]}),r&&r!==`text`&&y.jsx(s4,{zoom:t,onZoom:n}),y.jsx(ev,{file:e,iconOnly:!0})]}),y.jsx(`div`,{className:`viewer-scroll`,role:`group`,"aria-label":e.name,tabIndex:0,children:y.jsx(`div`,{className:`viewer-pages`,style:{width:`${t*100}%`},children:r?y.jsx(p4,{file:e},e.id):y.jsx(h4,{file:e})})})]})}function p4({file:e}){let{id:t,checksum:n}=e,[r,i]=v.useState({}),[a,o]=v.useState(0),[s,c]=v.useState(!1),l=v.useCallback(()=>c(!0),[]);v.useEffect(()=>{let e=new AbortController;return d4(t,n,e.signal).then(e=>i({bytes:e}),e=>i({error:e})),()=>e.abort()},[t,n,a]);let{bytes:u,error:d}=r;return d?y.jsx(G,{error:d,action:y.jsx(K,{label:A(`Try again`),onClick:()=>o(a+1)})}):s?y.jsx(h4,{file:e}):u?u4(e)===`text`?y.jsx(`pre`,{className:`sheet`,children:new TextDecoder().decode(u)}):u4(e)===`image`?y.jsx(m4,{bytes:u,name:e.name,onUnreadable:l}):y.jsx(v.Suspense,{fallback:y.jsx(Y,{}),children:y.jsx(c4,{bytes:u,onUnreadable:l})}):y.jsx(Y,{})}function m4({bytes:e,name:t,onUnreadable:n}){let r=v.useCallback(t=>{let n=t.src=URL.createObjectURL(new Blob([e]));return()=>URL.revokeObjectURL(n)},[e]);return y.jsx(`img`,{className:`sheet`,ref:r,alt:t,onError:n})}function h4({file:e}){return e.download?y.jsx(Z,{icon:ns,title:A(`This file cannot be shown here`),description:A(`Download it to read it.`),actions:y.jsx(ev,{file:e})}):y.jsx(Z,{icon:es,title:A(`You may see this record, but not its file.`)})}function g4(){let e=v.useRef(null),[t,n]=v.useState(!1);return v.useEffect(()=>{let t=new IntersectionObserver(e=>n(!e.at(-1)?.isIntersecting),{rootMargin:`1000% 0px -100px`});return e.current&&t.observe(e.current),()=>t.disconnect()},[]),y.jsxs(y.Fragment,{children:[y.jsx(`h2`,{ref:e,tabIndex:-1,children:A(`Your signature`)}),t&&y.jsx(`div`,{className:`shortcut`,children:y.jsx(K,{variant:`primary`,icon:aa,label:A(`Continue to sign`),onClick:function(){e.current?.focus({preventScroll:!0}),e.current?.scrollIntoView()}})})]})}var _4=class{x;y;pressure;time;constructor(e,t,n,r){if(isNaN(e)||isNaN(t))throw Error(`Point is invalid: (${e}, ${t})`);this.x=+e,this.y=+t,this.pressure=n||0,this.time=r||Date.now()}distanceTo(e){return Math.sqrt((this.x-e.x)**2+(this.y-e.y)**2)}equals(e){return this.x===e.x&&this.y===e.y&&this.pressure===e.pressure&&this.time===e.time}velocityFrom(e){return this.time===e.time?0:this.distanceTo(e)/(this.time-e.time)}},e3=class e{static fromPoints(t,n){let r=this.calculateControlPoints(t[0],t[1],t[2]).c2,i=this.calculateControlPoints(t[1],t[2],t[3]).c1;return new e(t[1],r,i,t[2],n.start,n.end)}static calculateControlPoints(e,t,n){let r=e.x-t.x,i=e.y-t.y,a=t.x-n.x,o=t.y-n.y,s={x:(e.x+t.x)/2,y:(e.y+t.y)/2},c={x:(t.x+n.x)/2,y:(t.y+n.y)/2},l=Math.sqrt(r*r+i*i),u=Math.sqrt(a*a+o*o),d=s.x-c.x,f=s.y-c.y,p=l+u==0?0:u/(l+u),m={x:c.x+d*p,y:c.y+f*p},h=t.x-m.x,g=t.y-m.y;return{c1:new _4(s.x+h,s.y+g),c2:new _4(c.x+h,c.y+g)}}startPoint;control2;control1;endPoint;startWidth;endWidth;constructor(e,t,n,r,i,a){this.startPoint=e,this.control2=t,this.control1=n,this.endPoint=r,this.startWidth=i,this.endWidth=a}length(){let e=0,t,n;for(let r=0;r<=10;r+=1){let i=r/10,a=this.point(i,this.startPoint.x,this.control1.x,this.control2.x,this.endPoint.x),o=this.point(i,this.startPoint.y,this.control1.y,this.control2.y,this.endPoint.y);if(r>0){let r=a-t,i=o-n;e+=Math.sqrt(r*r+i*i)}t=a,n=o}return e}point(e,t,n,r,i){return t*(1-e)*(1-e)*(1-e)+3*n*(1-e)*(1-e)*e+3*r*(1-e)*e*e+i*e*e*e}},t3=class{_et;constructor(){try{let e=typeof window<`u`&&window.EventTarget?window.EventTarget:EventTarget;this._et=new e}catch{this._et=document}}addEventListener(e,t,n){this._et.addEventListener(e,t,n)}dispatchEvent(e){return this._et.dispatchEvent(e)}removeEventListener(e,t,n){this._et.removeEventListener(e,t,n)}};function n3(e,t=250){let n=0,r=null,i,a,o,s=()=>{n=Date.now(),r=null,i=e.apply(a,o),r||(a=null,o=[])};return function(...c){let l=Date.now(),u=t-(l-n);return a=this,o=c,u<=0||u>t?(r&&=(clearTimeout(r),null),n=l,i=e.apply(a,o),r||(a=null,o=[])):r||=window.setTimeout(s,u),i}}var r3=class e extends t3{dotSize;minWidth;maxWidth;penColor;minDistance;velocityFilterWeight;compositeOperation;backgroundColor;throttle;canvasContextOptions;canvas;_ctx;_drawingStroke=!1;_isEmpty=!0;_dataUrl;_dataUrlOptions;_lastPoints=[];_data=[];_lastVelocity=0;_lastWidth=0;_strokeMoveUpdate;_strokePointerId;constructor(t,n={}){super(),this.canvas=t,this.velocityFilterWeight=n.velocityFilterWeight??.7,this.minWidth=n.minWidth||.5,this.maxWidth=n.maxWidth||2.5,this.throttle=n.throttle??16,this.minDistance=n.minDistance??5,this.dotSize=n.dotSize||0,this.penColor=n.penColor||`black`,this.backgroundColor=n.backgroundColor||`rgba(0,0,0,0)`,this.compositeOperation=n.compositeOperation||`source-over`,this.canvasContextOptions=n.canvasContextOptions??{},this._strokeMoveUpdate=this.throttle?n3(e.prototype._strokeUpdate,this.throttle):e.prototype._strokeUpdate,this._handleMouseDown=this._handleMouseDown.bind(this),this._handleMouseMove=this._handleMouseMove.bind(this),this._handleMouseUp=this._handleMouseUp.bind(this),this._handleTouchStart=this._handleTouchStart.bind(this),this._handleTouchMove=this._handleTouchMove.bind(this),this._handleTouchEnd=this._handleTouchEnd.bind(this),this._handlePointerDown=this._handlePointerDown.bind(this),this._handlePointerMove=this._handlePointerMove.bind(this),this._handlePointerUp=this._handlePointerUp.bind(this),this._handlePointerCancel=this._handlePointerCancel.bind(this),this._handleTouchCancel=this._handleTouchCancel.bind(this),this._ctx=t.getContext(`2d`,this.canvasContextOptions),this.clear(),this.on()}clear(){let{_ctx:e,canvas:t}=this;e.fillStyle=this.backgroundColor,e.clearRect(0,0,t.width,t.height),e.fillRect(0,0,t.width,t.height),this._data=[],this._reset(this._getPointGroupOptions()),this._isEmpty=!0,this._dataUrl=void 0,this._dataUrlOptions=void 0,this._drawingStroke||(this._strokePointerId=void 0)}redraw(){let e=this._data,t=this._dataUrl,n=this._dataUrlOptions;if(this.clear(),!t){this.fromData(e,{clear:!1});return}let r=this.fromDataURL(t,n),i=this._data=this._data.concat(e),a=()=>{this._data===i&&this._drawPointGroups(e)};r.then(a,a)}_drawPointGroups(e){this._fromData(e,this._drawCurve.bind(this),this._drawDot.bind(this),this._drawLine.bind(this))}fromDataURL(e,t={}){return new Promise((n,r)=>{let i=new Image,a=t.ratio||Math.max(window.devicePixelRatio||1,1),o=t.width||this.canvas.width/a,s=t.height||this.canvas.height/a,c=t.xOffset||0,l=t.yOffset||0;this._reset(this._getPointGroupOptions()),i.onload=()=>{this._ctx.drawImage(i,c,l,o,s),n()},i.onerror=e=>{r(e)},i.crossOrigin=`anonymous`,i.src=e,this._isEmpty=!1,this._dataUrl=e,this._dataUrlOptions={...t}})}toDataURL(e=`image/png`,t){return e===`image/svg+xml`?(typeof t!=`object`&&(t=void 0),`data:image/svg+xml;base64,${btoa(this.toSVG(t))}`):(typeof t!=`number`&&(t=void 0),this.canvas.toDataURL(e,t))}on(){this.canvas.style.touchAction=`none`,this.canvas.style.msTouchAction=`none`,this.canvas.style.userSelect=`none`,this.canvas.style.webkitUserSelect=`none`;let e=/Macintosh/.test(navigator.userAgent)&&`ontouchstart`in document;window.PointerEvent&&!e?this._handlePointerEvents():(this._handleMouseEvents(),`ontouchstart`in window&&this._handleTouchEvents())}off(){this.canvas.style.touchAction=`auto`,this.canvas.style.msTouchAction=`auto`,this.canvas.style.userSelect=`auto`,this.canvas.style.webkitUserSelect=`auto`,this.canvas.removeEventListener(`pointerdown`,this._handlePointerDown),this.canvas.removeEventListener(`mousedown`,this._handleMouseDown),this.canvas.removeEventListener(`touchstart`,this._handleTouchStart),this._removeMoveUpEventListeners()}_getListenerFunctions(){let e=window.document===this.canvas.ownerDocument?window:this.canvas.ownerDocument.defaultView??this.canvas.ownerDocument;return{addEventListener:e.addEventListener.bind(e),removeEventListener:e.removeEventListener.bind(e)}}_removeMoveUpEventListeners(){let{removeEventListener:e}=this._getListenerFunctions();e(`pointermove`,this._handlePointerMove),e(`pointerup`,this._handlePointerUp),e(`pointercancel`,this._handlePointerCancel),e(`mousemove`,this._handleMouseMove),e(`mouseup`,this._handleMouseUp),e(`touchmove`,this._handleTouchMove),e(`touchend`,this._handleTouchEnd),e(`touchcancel`,this._handleTouchCancel)}isEmpty(){return this._isEmpty}fromData(e,{clear:t=!0}={}){t&&this.clear(),this._drawPointGroups(e),this._data=this._data.concat(e)}toData(){return this._data}_isLeftButtonPressed(e,t){return t?e.buttons===1:(e.buttons&1)==1}_pointerEventToSignatureEvent(e){return{event:e,type:e.type,x:e.clientX,y:e.clientY,pressure:`pressure`in e?e.pressure:0}}_touchEventToSignatureEvent(e){let t=e.changedTouches[0];return{event:e,type:e.type,x:t.clientX,y:t.clientY,pressure:t.force}}_handleMouseDown(e){this._isLeftButtonPressed(e,!0)&&!this._drawingStroke&&this._strokeBegin(this._pointerEventToSignatureEvent(e))}_handleMouseMove(e){!this._isLeftButtonPressed(e,!0)||!this._drawingStroke?this._strokeEnd(this._pointerEventToSignatureEvent(e),!1):this._strokeMoveUpdate(this._pointerEventToSignatureEvent(e))}_handleMouseUp(e){this._isLeftButtonPressed(e)||this._strokeEnd(this._pointerEventToSignatureEvent(e))}_handleTouchStart(e){e.targetTouches.length!==1||this._drawingStroke||(e.cancelable&&e.preventDefault(),this._strokeBegin(this._touchEventToSignatureEvent(e)))}_handleTouchMove(e){e.targetTouches.length===1&&(e.cancelable&&e.preventDefault(),this._drawingStroke?this._strokeMoveUpdate(this._touchEventToSignatureEvent(e)):this._strokeEnd(this._touchEventToSignatureEvent(e),!1))}_handleTouchEnd(e){e.targetTouches.length===0&&(e.cancelable&&e.preventDefault(),this._strokeEnd(this._touchEventToSignatureEvent(e)))}_handlePointerCancel(e){this._allowPointerId(e)&&(e.preventDefault(),this._strokeEnd(this._pointerEventToSignatureEvent(e),!1))}_handleTouchCancel(e){e.cancelable&&e.preventDefault(),this._strokeEnd(this._touchEventToSignatureEvent(e),!1)}_getPointerId(e){return e.persistentDeviceId||e.pointerId}_allowPointerId(e,t=!1){return this._strokePointerId===void 0?t:this._getPointerId(e)===this._strokePointerId}_handlePointerDown(e){!this._drawingStroke&&this._isLeftButtonPressed(e)&&this._allowPointerId(e,!0)&&(this._strokePointerId=this._getPointerId(e),e.preventDefault(),this._strokeBegin(this._pointerEventToSignatureEvent(e)),this._drawingStroke||(this._strokePointerId=void 0))}_handlePointerMove(e){this._allowPointerId(e)&&(!this._isLeftButtonPressed(e,!0)||!this._drawingStroke?this._strokeEnd(this._pointerEventToSignatureEvent(e),!1):(e.preventDefault(),this._strokeMoveUpdate(this._pointerEventToSignatureEvent(e))))}_handlePointerUp(e){!this._isLeftButtonPressed(e)&&this._allowPointerId(e)&&(e.preventDefault(),this._strokeEnd(this._pointerEventToSignatureEvent(e)))}_getPointGroupOptions(e){return{penColor:e&&`penColor`in e?e.penColor:this.penColor,dotSize:e&&`dotSize`in e?e.dotSize:this.dotSize,minWidth:e&&`minWidth`in e?e.minWidth:this.minWidth,maxWidth:e&&`maxWidth`in e?e.maxWidth:this.maxWidth,velocityFilterWeight:e&&`velocityFilterWeight`in e?e.velocityFilterWeight:this.velocityFilterWeight,compositeOperation:e&&`compositeOperation`in e?e.compositeOperation:this.compositeOperation}}_strokeBegin(e){if(!this.dispatchEvent(new CustomEvent(`beginStroke`,{detail:e,cancelable:!0})))return;let{addEventListener:t}=this._getListenerFunctions();switch(e.event.type){case`mousedown`:t(`mousemove`,this._handleMouseMove,{passive:!1}),t(`mouseup`,this._handleMouseUp,{passive:!1});break;case`touchstart`:t(`touchmove`,this._handleTouchMove,{passive:!1}),t(`touchend`,this._handleTouchEnd,{passive:!1}),t(`touchcancel`,this._handleTouchCancel,{passive:!1});break;case`pointerdown`:t(`pointermove`,this._handlePointerMove,{passive:!1}),t(`pointerup`,this._handlePointerUp,{passive:!1}),t(`pointercancel`,this._handlePointerCancel,{passive:!1})}this._drawingStroke=!0;let n=this._getPointGroupOptions(),r={...n,points:[]};this._data.push(r),this._reset(n),this._strokeUpdate(e)}_strokeUpdate(e){if(!this._drawingStroke)return;if(this._data.length===0){this._strokeBegin(e);return}this.dispatchEvent(new CustomEvent(`beforeUpdateStroke`,{detail:e}));let t=this._createPoint(e.x,e.y,e.pressure),n=this._data[this._data.length-1],r=n.points,i=r.length>0&&r[r.length-1],a=i?t.distanceTo(i)<=this.minDistance:!1,o=this._getPointGroupOptions(n);if(!i||!(i&&a)){let e=this._addPoint(t,o);i?e&&this._drawCurve(e,o):this._drawDot(t,o),r.push({time:t.time,x:t.x,y:t.y,pressure:t.pressure})}this.dispatchEvent(new CustomEvent(`afterUpdateStroke`,{detail:e}))}_strokeEnd(e,t=!0){this._removeMoveUpEventListeners(),this._drawingStroke&&(t&&this._strokeUpdate(e),this._drawingStroke=!1,this._strokePointerId=void 0,this.dispatchEvent(new CustomEvent(`endStroke`,{detail:e})))}_handlePointerEvents(){this._drawingStroke=!1,this._strokePointerId=void 0,this.canvas.addEventListener(`pointerdown`,this._handlePointerDown,{passive:!1})}_handleMouseEvents(){this._drawingStroke=!1,this.canvas.addEventListener(`mousedown`,this._handleMouseDown,{passive:!1})}_handleTouchEvents(){this.canvas.addEventListener(`touchstart`,this._handleTouchStart,{passive:!1})}_reset(e){this._lastPoints=[],this._lastVelocity=0,this._lastWidth=(e.minWidth+e.maxWidth)/2,this._ctx.fillStyle=e.penColor,this._ctx.globalCompositeOperation=e.compositeOperation}_createPoint(e,t,n){let r=this.canvas.getBoundingClientRect();return new _4(e-r.left,t-r.top,n,new Date().getTime())}_addPoint(e,t){let{_lastPoints:n}=this;if(n.push(e),n.length>2){n.length===3&&n.unshift(n[0]);let e=this._calculateCurveWidths(n[1],n[2],t),r=e3.fromPoints(n,e);return n.shift(),r}return null}_calculateCurveWidths(e,t,n){let r=n.velocityFilterWeight*t.velocityFrom(e)+(1-n.velocityFilterWeight)*this._lastVelocity,i=this._strokeWidth(r,n),a={end:i,start:this._lastWidth};return this._lastVelocity=r,this._lastWidth=i,a}_strokeWidth(e,t){return Math.max(t.maxWidth/(e+1),t.minWidth)}_drawCurveSegment(e,t,n){let r=this._ctx;r.moveTo(e,t),r.arc(e,t,n,0,2*Math.PI,!1),this._isEmpty=!1}_drawCurve(e,t){let n=this._ctx,r=e.endWidth-e.startWidth,i=Math.ceil(e.length())*2;n.beginPath(),n.fillStyle=t.penColor;for(let n=0;n<i;n+=1){let a=n/i,o=a*a,s=o*a,c=1-a,l=c*c,u=l*c,d=u*e.startPoint.x;d+=3*l*a*e.control1.x,d+=3*c*o*e.control2.x,d+=s*e.endPoint.x;let f=u*e.startPoint.y;f+=3*l*a*e.control1.y,f+=3*c*o*e.control2.y,f+=s*e.endPoint.y;let p=Math.min(e.startWidth+s*r,t.maxWidth);this._drawCurveSegment(d,f,p)}n.closePath(),n.fill()}_getDotSize(e){return e.dotSize>0?e.dotSize:(e.minWidth+e.maxWidth)/2}_drawDot(e,t){let n=this._ctx,r=this._getDotSize(t);n.beginPath(),this._drawCurveSegment(e.x,e.y,r),n.closePath(),n.fillStyle=t.penColor,n.fill()}_drawLine(e,t,n){let r=this._ctx;r.save(),r.beginPath(),r.moveTo(e.x,e.y),r.lineTo(t.x,t.y),r.lineWidth=this._getDotSize(n)*2,r.lineCap=`round`,r.strokeStyle=n.penColor,r.stroke(),r.restore(),this._isEmpty=!1}_fromData(e,t,n,r){for(let i of e){let{points:e}=i,a=this._getPointGroupOptions(i);if(e.length>2)for(let n=0;n<e.length;n+=1){let r=e[n],i=new _4(r.x,r.y,r.pressure,r.time);n===0&&this._reset(a);let o=this._addPoint(i,a);o&&t(o,a)}else e.length===2?(this._reset(a),r(e[0],e[1],a)):(this._reset(a),n(e[0],a))}}toSVG({includeBackgroundColor:e=!1,includeDataUrl:t=!1}={}){let n=this._data,r=Math.max(window.devicePixelRatio||1,1),i=this.canvas.width/r,a=this.canvas.height/r,o=document.createElementNS(`http://www.w3.org/2000/svg`,`svg`);if(o.setAttribute(`xmlns`,`http://www.w3.org/2000/svg`),o.setAttribute(`xmlns:xlink`,`http://www.w3.org/1999/xlink`),o.setAttribute(`viewBox`,`0 0 ${i} ${a}`),o.setAttribute(`width`,i.toString()),o.setAttribute(`height`,a.toString()),e&&this.backgroundColor){let e=document.createElement(`rect`);e.setAttribute(`width`,`100%`),e.setAttribute(`height`,`100%`),e.setAttribute(`fill`,this.backgroundColor),o.appendChild(e)}if(t&&this._dataUrl){let e=this._dataUrlOptions?.ratio||Math.max(window.devicePixelRatio||1,1),t=this._dataUrlOptions?.width||this.canvas.width/e,n=this._dataUrlOptions?.height||this.canvas.height/e,r=this._dataUrlOptions?.xOffset||0,i=this._dataUrlOptions?.yOffset||0,a=document.createElement(`image`);a.setAttribute(`x`,r.toString()),a.setAttribute(`y`,i.toString()),a.setAttribute(`width`,t.toString()),a.setAttribute(`height`,n.toString()),a.setAttribute(`preserveAspectRatio`,`none`),a.setAttribute(`href`,this._dataUrl),o.appendChild(a)}return this._fromData(n,(e,{penColor:t})=>{let n=document.createElement(`path`);if(!isNaN(e.control1.x)&&!isNaN(e.control1.y)&&!isNaN(e.control2.x)&&!isNaN(e.control2.y)){let r=`M ${e.startPoint.x.toFixed(3)},${e.startPoint.y.toFixed(3)} C ${e.control1.x.toFixed(3)},${e.control1.y.toFixed(3)} ${e.control2.x.toFixed(3)},${e.control2.y.toFixed(3)} ${e.endPoint.x.toFixed(3)},${e.endPoint.y.toFixed(3)}`;n.setAttribute(`d`,r),n.setAttribute(`stroke-width`,(e.endWidth*2.25).toFixed(3)),n.setAttribute(`stroke`,t),n.setAttribute(`fill`,`none`),n.setAttribute(`stroke-linecap`,`round`),o.appendChild(n)}},(e,{penColor:t,dotSize:n,minWidth:r,maxWidth:i})=>{let a=document.createElement(`circle`),s=n>0?n:(r+i)/2;a.setAttribute(`r`,s.toString()),a.setAttribute(`cx`,e.x.toString()),a.setAttribute(`cy`,e.y.toString()),a.setAttribute(`fill`,t),o.appendChild(a)},(e,t,n)=>{let r=document.createElement(`line`);r.setAttribute(`x1`,e.x.toString()),r.setAttribute(`y1`,e.y.toString()),r.setAttribute(`x2`,t.x.toString()),r.setAttribute(`y2`,t.y.toString()),r.setAttribute(`stroke`,n.penColor),r.setAttribute(`stroke-width`,(this._getDotSize(n)*2).toString()),r.setAttribute(`stroke-linecap`,`round`),o.appendChild(r)}),o.outerHTML}},i3=2;function a3({onChange:e}){let t=v.useRef(null),n=v.useRef(null);return v.useEffect(()=>{let r=t.current;if(!r)return;let i=n.current=new r3(r,{penColor:`#16205c`}),a=()=>e(i.isEmpty()?void 0:i.toDataURL().split(`,`)[1]);i.addEventListener(`endStroke`,a);let o=new ResizeObserver(()=>{let e=i.toData();r.width=r.offsetWidth*i3,r.height=r.offsetHeight*i3,r.getContext(`2d`)?.scale(i3,i3),i.fromData(e),a()});return o.observe(r),()=>{o.disconnect(),i.off()}},[e]),y.jsxs(`div`,{className:`drawing-pad`,children:[y.jsx(`canvas`,{ref:t,role:`img`,"aria-label":A(`Draw your signature here`)}),y.jsxs(`div`,{className:`heading`,children:[y.jsx(`span`,{className:`hint`,children:A(`Use your finger, a pen or the mouse.`)}),y.jsx(K,{iconOnly:!0,icon:lo,label:A(`Clear the drawing`),onClick:function(){n.current?.clear(),e(void 0)}})]})]})}var o3=`consent`;function s3({version:e}){let{viewer:t}=H(),[n,r]=v.useState(`CLICK`),[i,a]=v.useState(t.name),[o,s]=v.useState(),c=e.signingRequest?.consentText??A(`I confirm that this document is mine and is correct.`);return y.jsxs(q,{onSubmit:async function(t){if(!t.has(o3))throw new u(A(`Tick the box to give your consent.`));if(n===`DRAW`&&!o)throw new u(A(`Draw your signature first.`));await ri(og,{input:{versionId:e.id,checksum:e.file.checksum,consentText:c,consentCheckboxId:o3,type:n,data:{CLICK:void 0,TYPE:i,DRAW:o}[n],device:{screenResolution:`${screen.width}x${screen.height}`}}})},children:[y.jsx(`div`,{className:`consent`,children:y.jsx(ly,{id:o3,name:o3,label:c},c)}),y.jsx(uy,{label:A(`How to sign`),value:n,onChange:function(e){r(e),s(void 0)},options:[{value:`CLICK`,label:A(`Click`)},{value:`TYPE`,label:A(`Type it`)},{value:`DRAW`,label:A(`Draw`)}]}),n===`TYPE`&&y.jsx(Q,{name:`data`,className:`signature-mark`,label:A(`Your full name`),autoComplete:`name`,value:i,onChange:e=>a(e.target.value),required:!0}),n===`DRAW`&&y.jsx(a3,{onChange:s}),y.jsx(J,{icon:ic,label:A(`Sign as {name}`,{name:t.name})}),y.jsx(`p`,{className:`hint`,children:A(`The time, your network address and your browser are recorded with the signature.`)})]})}function c3({versionId:e}){return y.jsx(f0,{variant:`ghost`,label:A(`Decline to sign`),children:y.jsx(m0,{title:A(`Decline to sign`),description:A(`Those who manage the document will see your answer. You can still sign later.`),submit:A(`Decline`),isDestructive:!0,onSubmit:t=>ri(sg,{versionId:e,reason:t.optional(`reason`)}),children:y.jsx(oy,{name:`reason`,label:A(`Reason (optional)`)})})})}function l3({versionId:e}){return y.jsx(cv,{query:O(rg,{id:e}),children:({version:e})=>e?y.jsx(u3,{version:e}):y.jsx(mv,{})})}function u3({version:e}){let{document:t,signingRequest:n,viewerSignature:r}=e;return y.jsx(X,{title:t.title,back:{href:`/inbox`,label:A(`To sign`)},description:y.jsxs(y.Fragment,{children:[V(A(`Version {number}`,{number:e.number}),n&&A(`Requested by {name}`,n.requestedBy)),!r&&y.jsx(e0,{deadline:n?.deadline})]}),children:y.jsxs(`div`,{className:`split`,children:[t.deletedAt?y.jsx(U,{children:A(`The files of this document have been erased.`)}):y.jsx(f4,{file:e.file}),y.jsx(`div`,{className:`card stack`,children:r?y.jsx(r4,{signature:r}):y.jsx(f3,{version:e})})]})})}function d3({status:e,signingStatus:t,isExpired:n,document:r,signingRequest:i}){let{viewer:a,today:o,edits:s}=H(),c=i?.viewerSigner;return e===`SUPERSEDED`?`A newer version has replaced this one.`:e===`DRAFT`||r.deletedAt||t===`REVOKED`||n?`This version cannot be signed.`:(i?!c:r.subject?.id!==a.id)?`You are not asked to sign this version.`:!s(`signatures`)||c?.isBlocked?`Your account is not allowed to sign. Ask an administrator.`:i?.deadline&&i.deadline<o?`The deadline has passed.`:c?.state===`WAITING`?`Others sign before you. This page will change when it is your turn.`:i?.method===`MANUAL_PAPER`?`This document is signed on paper. Ask its sender for the sheet.`:null}function f3({version:e}){let t=d3(e),n=e.signingRequest;if(t)return y.jsx(U,{children:A(t)});let r=n?.viewerSigner?.state===`DECLINED`,i=n?.viewerSigner?.signingUrl;return y.jsxs(y.Fragment,{children:[y.jsx(g4,{}),r&&y.jsx(U,{tone:`warning`,children:A(`You declined to sign. You can still change your mind.`)}),n?.method===`EXTERNAL_PROVIDER`?i&&/^https?:/.test(i)?y.jsxs(`a`,{className:`button primary`,href:i,target:`_blank`,rel:`noreferrer`,children:[y.jsx(fo,{}),A(`Sign with the provider`)]}):y.jsx(U,{children:A(`The signing provider has not sent your link yet.`)}):y.jsx(s3,{version:e}),n&&n.method===`IN_APP`&&!r&&y.jsx(c3,{versionId:e.id})]})}var p3=class extends v.Component{state={};static getDerivedStateFromError(e){return{error:e}}componentDidUpdate(e){this.state.error&&e.resetOn!==this.props.resetOn&&this.setState({error:void 0})}render(){return this.state.error?y.jsx(G,{error:this.state.error,action:y.jsx(K,{label:A(`Reload`),onClick:()=>location.reload()})}):this.props.children}};function m3(){let{views:e}=H();return[e(`dashboard`)&&{href:`/dashboard`,label:A(`Dashboard`),icon:ms},e(`signatures`)&&{href:`/inbox`,label:A(`To sign`),icon:us},(e(`documents`)||e(`personal_documents`))&&{href:`/documents`,label:A(`Documents`),icon:os},e(`personal_documents`)&&{href:`/my-documents`,label:A(`My papers`),icon:cs},(e(`people`)||e(`admin`)||e(`audit`))&&{href:`/admin`,label:A(`Admin`),icon:mc}].filter(e=>e!==!1)}function h3({children:e}){let{organization:t,views:n}=H(),[r]=ud(),i=v.useRef(null),a=o(R)===`disconnected`;return v.useEffect(()=>{scrollTo(0,0),document.activeElement===document.body&&i.current?.focus({preventScroll:!0})},[r]),y.jsxs(`div`,{className:`shell`,children:[y.jsxs(`header`,{className:`sidebar`,children:[y.jsx(`a`,{className:`skip button primary`,href:`#main`,children:A(`Skip to the content`)}),y.jsxs(I,{className:`brand`,href:`/`,children:[y.jsx(`img`,{src:`/logo.svg`,alt:``}),y.jsxs(`span`,{children:[`Countersign`,y.jsx(`span`,{className:`hint`,children:t.name})]})]}),y.jsxs(`nav`,{"aria-label":A(`Main`),children:[m3().map(({href:e,label:t,icon:n})=>y.jsxs(I,{href:e,"aria-current":r.replace(`/sign/`,`/inbox/`).startsWith(e)?`page`:void 0,children:[y.jsx(n,{}),t]},e)),n(`admin`)&&y.jsxs(`a`,{className:`wide-only`,href:`/graphiql`,children:[y.jsx(la,{}),`GraphiQL`]})]}),y.jsx(g3,{})]}),y.jsxs(`main`,{id:`main`,ref:i,tabIndex:-1,children:[a&&y.jsx(`div`,{className:`offline-notice`,children:y.jsx(U,{tone:`warning`,icon:ul,title:A(`Disconnected`),children:A(`What you see may be out of date. It will catch up when the connection is back.`)})}),y.jsx(p3,{resetOn:r,children:y.jsx(v.Suspense,{fallback:y.jsx(Y,{}),children:e})})]})]})}function g3(){let{viewer:e,organization:t}=H(),[n,r]=v.useState(!1),i=e.role&&u1(e.role.name);return y.jsxs(y.Fragment,{children:[y.jsxs(`button`,{className:`account`,"aria-label":A(`Account: {name}`,{name:e.name}),onClick:()=>r(!0),children:[y.jsx(av,{name:e.name}),y.jsxs(`span`,{className:`wide-only`,children:[e.name,y.jsx(`span`,{className:`hint`,children:i})]})]}),n&&y.jsx(d0,{value:()=>r(!1),children:y.jsxs(p0,{title:e.name,description:V(e.email,i,t.name),children:[y.jsx(u2,{}),y.jsx(c0,{icon:ec,label:A(`Sign out`),action:p1})]})})]})}var _3=v.lazy(()=>m(()=>import(`./DashboardPage-DyA1pAMU.js`),__vite__mapDeps([2,1,3,4]))),e6=v.lazy(()=>m(()=>import(`./DocumentsPage-81VcKXxv.js`),__vite__mapDeps([5,1,6]))),t6=v.lazy(()=>m(()=>import(`./DocumentPage-NRQB37dY.js`),__vite__mapDeps([7,8,1,4,6]))),n6=v.lazy(()=>m(()=>import(`./AdminPage-DYlxFg_p.js`),__vite__mapDeps([9,1,8,3]))),r6=e=>/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(e);function i6(){o(k);let e=o(l)?.token,[t]=ud();return y.jsxs(y.Fragment,{children:[t===`/sign-in`?y.jsx(_2,{}):e?y.jsx(o6,{},e):y.jsx(a6,{}),y.jsx(s0,{})]})}function a6(){return v.useEffect(()=>{ni.clear(),f.get()!==`asked`&&location.pathname!==`/`&&h(location.pathname+location.search),N(`/sign-in`,{replace:!0})},[]),null}function o6(){let e=O(uh,{}),{data:t,isFetched:n}=_r({queryKey:[`cursor`],queryFn:async()=>(await E(fp,{})).eventCursor,staleTime:`static`,refetchInterval:({state:e})=>e.error&&!c(e.error,`FORBIDDEN`)?5e3:!1});return v.useEffect(()=>t===void 0?void 0:u_(t),[t]),y.jsx(cv,{query:e,children:e=>y.jsx(f1,{value:e,children:y.jsx(h3,{children:n?y.jsx(s6,{}):y.jsx(Y,{})})})})}function s6(){let e=m3(),t=t=>e.some(e=>e.href===t);return y.jsxs(ef,{children:[y.jsx(F,{path:`/`,children:e[0]?y.jsx(tf,{to:e[0].href,replace:!0}):y.jsx(c6,{})}),t(`/dashboard`)&&y.jsx(F,{path:`/dashboard`,children:y.jsx(_3,{})}),t(`/inbox`)&&y.jsx(F,{path:`/inbox`,children:y.jsx(i4,{})}),t(`/my-documents`)&&y.jsx(F,{path:`/my-documents`,children:y.jsx(o2,{})}),t(`/documents`)&&y.jsx(F,{path:`/documents`,children:y.jsx(e6,{})}),t(`/admin`)&&y.jsx(F,{path:`/admin/:tab?`,children:({tab:e})=>y.jsx(n6,{tab:e})}),y.jsx(F,{path:`/sign/:id`,children:({id:e})=>r6(e)?y.jsx(l3,{versionId:e},e):y.jsx(mv,{})}),y.jsx(F,{path:`/documents/:id/:tab?`,children:({id:e,tab:t})=>r6(e)?y.jsx(t6,{id:e,tab:t},e):y.jsx(mv,{})}),y.jsx(F,{children:y.jsx(mv,{})})]})}function c6(){return y.jsx(X,{title:A(`Welcome`),children:y.jsx(Z,{icon:gc,title:A(`Your account has no access yet`),description:A(`Ask an administrator to give you a role.`)})})}l2(function(){let e=localStorage.getItem(s2);return e===`light`||e===`dark`?e:`system`}()),si((localStorage.getItem(ai)??navigator.languages.find(e=>/^e[ns]\b/.test(e)))?.startsWith(`es`)?`es`:`en`).finally(()=>ei.createRoot(s(document.getElementById(`root`))).render(y.jsx(oe,{client:ni,children:y.jsx(i6,{})})));export{h1 as $,k as $n,eh as $t,Y as A,pg as An,lp as At,d0 as B,cl as Bn,tm as Bt,Z as C,om as Cn,hm as Ct,pv as D,hg as Dn,uf as Dt,dv as E,sp as En,ap as Et,nv as F,I as Fn,rm as Ft,J as G,cs as Gn,_f as Gt,f0 as H,uc as Hn,_h as Ht,_0 as I,tf as In,nm as It,o0 as J,fo as Jn,nf as Jt,c0 as K,os as Kn,pm as Kt,ev as L,gd as Ln,gp as Lt,ov as M,ug as Mn,up as Mt,iv as N,im as Nn,ip as Nt,cv as O,df as On,cf as Ot,sv as P,rp as Pn,fm as Pt,_1 as Q,M as Qn,mg as Qt,g0 as R,N as Rn,hp as Rt,hv as S,gm as Sn,d_ as St,X as T,op as Tn,am as Tt,m0 as U,oc as Un,hh as Ut,p0 as V,nl as Vn,gh as Vt,q as W,ic as Wn,np as Wt,r0 as X,pa as Xn,e_ as Xt,G as Y,ro as Yn,sf as Yt,e0 as Z,da as Zn,gg as Zt,oy as _,em as _n,m_ as _t,e2 as a,cp as an,ii as ar,c1 as at,ny as b,af as bn,p_ as bt,my as c,pf as cn,s1 as ct,gy as d,mf as dn,o1 as dt,dp as en,li as er,g1 as et,ly as f,_g as fn,t1 as ft,cy as g,cg as gn,B as gt,sy as h,fg as hn,V as ht,i2 as i,th as in,O as ir,r1 as it,av as j,dg as jn,_m as jt,lv as k,lf as kn,um as kt,hy as l,cm as ln,a1 as lt,fy as m,lg as mn,n1 as mt,n4 as n,t_ as nn,ri as nr,U as nt,r2 as o,lm as on,E as or,u1 as ot,ay as p,tp as pn,e1 as pt,K as q,mo as qn,of as qt,a2 as r,mh as rn,D as rr,H as rt,n2 as s,ff as sn,d1 as st,f4 as t,eg as tn,A as tr,W as tt,$ as u,hf as un,i1 as ut,Q as v,ep as vn,h_ as vt,mv as w,dm as wn,gf as wt,ty as x,rf as xn,R as xt,iy as y,_p as yn,g_ as yt,h0 as z,fl as zn,mm as zt};